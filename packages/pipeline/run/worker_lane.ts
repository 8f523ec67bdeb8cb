import type { SampleSource } from "../sample.ts";
import type { Plan } from "./plan.ts";
import type { SampleOutcome } from "./type_one.ts";

export const WORKER_NAME = "camlhmp-samples";

export type WorkerRequest =
  | { readonly kind: "plan"; readonly plan: Plan }
  | { readonly kind: "sample"; readonly sample: SampleSource }
  | { readonly kind: "abort" };

export type WorkerReply = { readonly outcome: SampleOutcome } | { readonly error: string };

/** Types one sample at a time. After an abort, `type` settles once its child processes are gone. */
export interface Lane {
  type(sample: SampleSource): Promise<SampleOutcome>;
  close(): void;
}

/** A lane on a thread of its own. `entry` is the module that calls `serveSamples`. */
export function workerLane(plan: Plan, signal: AbortSignal, entry?: URL): Lane {
  const url = entry ?? new URL("./worker.ts", import.meta.url);
  const worker = new Worker(url, { type: "module", name: WORKER_NAME });
  const send = (request: WorkerRequest): void => worker.postMessage(request);
  const abort = (): void => send({ kind: "abort" });
  let pending = Promise.withResolvers<SampleOutcome>();
  let crash: Error | undefined;
  worker.onmessage = ({ data }: MessageEvent<WorkerReply>) =>
    "outcome" in data ? pending.resolve(data.outcome) : pending.reject(new Error(data.error));
  worker.onerror = (event) => {
    event.preventDefault();
    pending.reject(crash = new Error(`a worker thread failed: ${event.message}`));
  };
  signal.addEventListener("abort", abort);
  send({ kind: "plan", plan });
  return {
    type(sample): Promise<SampleOutcome> {
      if (crash) return Promise.reject(crash);
      pending = Promise.withResolvers();
      send({ kind: "sample", sample });
      return pending.promise;
    },
    close(): void {
      signal.removeEventListener("abort", abort);
      worker.terminate();
    },
  };
}
