import type { SampleSource } from "../sample.ts";
import type { Plan } from "./plan.ts";
import type { SampleOutcome } from "./type_one.ts";

export const WORKER_NAME = "camlhmp-samples";

export type WorkerRequest =
  | { readonly kind: "plan"; readonly plan: Plan }
  | { readonly kind: "sample"; readonly sample: SampleSource }
  | { readonly kind: "abort" };

export type WorkerReply = { readonly outcome: SampleOutcome } | { readonly error: string };

/** Types one sample at a time. After an abort, it settles once its child processes are gone. */
export type Lane = (sample: SampleSource) => Promise<SampleOutcome>;

/** A thread that starts loading its code at once, and can be given its plan later. */
export class SampleWorker implements Disposable {
  readonly #worker: Worker;
  #pending?: PromiseWithResolvers<SampleOutcome>;
  #crash?: Error;

  /** `entry` is the module that calls `serveSamples`. */
  constructor(entry: URL = new URL("./worker.ts", import.meta.url)) {
    this.#worker = new Worker(entry, { type: "module", name: WORKER_NAME });
    this.#worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
      if ("outcome" in data) this.#pending?.resolve(data.outcome);
      else this.#pending?.reject(new Error(data.error));
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#crash = new Error(`a worker thread failed: ${event.message}`);
      this.#pending?.reject(this.#crash);
    };
  }

  openLane(plan: Plan, signal: AbortSignal): Lane {
    signal.addEventListener("abort", () => this.#send({ kind: "abort" }));
    this.#send({ kind: "plan", plan });
    return (sample) => {
      if (this.#crash) return Promise.reject(this.#crash);
      this.#pending = Promise.withResolvers();
      this.#send({ kind: "sample", sample });
      return this.#pending.promise;
    };
  }

  #send(request: WorkerRequest): void {
    this.#worker.postMessage(request);
  }

  [Symbol.dispose](): void {
    this.#worker.terminate();
  }
}
