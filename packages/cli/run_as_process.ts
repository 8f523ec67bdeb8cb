const SIGNAL_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;
/** A read from a terminal or a pipe cannot be aborted, so the wait for a clean stop has an end. */
const GRACE_MILLISECONDS = 3000;

/** Only Linux tells whether `nohup` is in force. Elsewhere, any run without a terminal may be. */
function isUnderNohup(): boolean {
  if (Deno.stderr.isTerminal()) return false;
  try {
    const ignored = /^SigIgn:\s*\w*(\w)$/m.exec(Deno.readTextFileSync("/proc/self/status"));
    return parseInt(ignored?.[1] ?? "1", 16) % 2 === 1;
  } catch {
    return true;
  }
}

/** Runs a program as the whole process: signals abort it, and its result is the exit code. */
export async function runAsProcess(run: (signal: AbortSignal) => Promise<number>): Promise<never> {
  const stopper = new AbortController();
  // Deno undoes `nohup` as soon as any signal has a listener.
  const outlivesHangUp = isUnderNohup();
  let signalCode: number | undefined;
  for (const [name, number] of Object.entries(SIGNAL_NUMBERS)) {
    if (Deno.build.os === "windows" && name !== "SIGINT") continue;
    Deno.addSignalListener(name as Deno.Signal, () => {
      if (name === "SIGHUP" && outlivesHangUp) return;
      signalCode = 128 + number;
      stopper.abort();
      setTimeout(() => Deno.exit(signalCode), GRACE_MILLISECONDS);
    });
  }
  const code = await run(stopper.signal);
  Deno.exit(signalCode ?? code);
}
