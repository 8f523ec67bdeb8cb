const SIGNAL_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;
/** A read from a terminal or a pipe cannot be aborted, so the wait for a clean stop has an end. */
const GRACE_MILLISECONDS = 3000;

/** Runs a program as the whole process: signals abort it, and its result is the exit code. */
export async function runAsProcess(run: (signal: AbortSignal) => Promise<number>): Promise<never> {
  const stopper = new AbortController();
  let signalCode: number | undefined;
  for (const [name, number] of Object.entries(SIGNAL_NUMBERS)) {
    if (Deno.build.os === "windows" && name !== "SIGINT") continue;
    if (name === "SIGHUP" && !Deno.stderr.isTerminal()) continue; // Leaves `nohup` in force.
    Deno.addSignalListener(name as Deno.Signal, () => {
      signalCode = 128 + number;
      stopper.abort();
      setTimeout(() => Deno.exit(signalCode), GRACE_MILLISECONDS);
    });
  }
  const code = await run(stopper.signal);
  Deno.exit(signalCode ?? code);
}
