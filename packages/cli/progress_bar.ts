import type { Terminal } from "./terminal.ts";

/** Shows how far a run is. */
export interface ProgressBar {
  update(done: number, total: number): void;
  stop(): void;
}

/** A bar with the time left, on a terminal; elsewhere, or when silent, nothing. */
export async function progressBar(log: Terminal): Promise<ProgressBar> {
  if (log.verbosity.silent || !Deno.stderr.isTerminal()) {
    return { update() {}, stop() {} };
  }
  const { SingleBar } = (await import("cli-progress")).default;
  const bar = new SingleBar({
    format: "[{bar}] {value}/{total} samples, {eta_formatted} left",
    barsize: 30,
    etaBuffer: 50,
    clearOnComplete: true,
    forceRedraw: true,
    // Otherwise it changes the terminal's wrapping, which a kill would leave changed.
    linewrap: true,
  });
  return {
    update(done, total): void {
      if (done === 0) bar.start(total, 0);
      else bar.update(done);
      log.showsProgress = true;
    },
    stop(): void {
      bar.stop();
      log.showsProgress = false;
    },
  };
}
