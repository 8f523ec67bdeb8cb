/**
 * The entry of a worker thread, which types the samples that `typeSamples` sends it. Import it only
 * there; a bundle of one file calls {@link serveSamples} when it finds itself in such a thread.
 *
 * @module
 */
import { NO_LOG } from "../logger.ts";
import type { Method } from "../mode.ts";
import { prepareMethod } from "../modes.ts";
import type { Plan } from "./plan.ts";
import { typeOne } from "./type_one.ts";
import { WORKER_NAME, type WorkerReply, type WorkerRequest } from "./sample_worker.ts";

interface WorkerScope {
  readonly name?: string;
  onmessage: (event: { data: WorkerRequest }) => void;
  postMessage(reply: WorkerReply): void;
}

const scope = globalThis as unknown as WorkerScope;

/** Whether this thread was started by `typeSamples`. */
export function isSampleWorker(): boolean {
  return scope.name === WORKER_NAME;
}

/** Answers requests until the thread is ended. */
export function serveSamples(): void {
  const stopper = new AbortController();
  const run = { log: NO_LOG, signal: stopper.signal };
  let plan: Plan;
  let ready: Promise<Method[]> | undefined;
  scope.onmessage = async ({ data: request }) => {
    if (request.kind === "abort") return stopper.abort();
    if (request.kind === "plan") return void (plan = request.plan);
    try {
      ready ??= Promise.all(plan.methods.map((m) => prepareMethod(m.loaded, plan.options, run)));
      scope.postMessage({ outcome: await typeOne(request.sample, plan, await ready, run.signal) });
    } catch (error) {
      scope.postMessage({ error: error instanceof Error ? error.message : String(error) });
    }
  };
}

if (import.meta.main && isSampleWorker()) serveSamples();
