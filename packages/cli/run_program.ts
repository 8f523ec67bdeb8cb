import { Command, CommanderError } from "commander";
import type { Session } from "./session.ts";
import { ClosedPipe, print, printToStderr, Terminal } from "./terminal.ts";

/** Settings of a run of the command line. */
export interface RunOptions {
  /** Stops the command, its child processes included. The exit code is then 130. */
  readonly signal?: AbortSignal;
  /** In a bundle: the bundle itself. */
  readonly bundle?: URL;
}

const USAGE_ERROR = 2;
const INTERRUPTED = 130;

function exitCodeFor(error: unknown, { log, signal, exitCode }: Session): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USAGE_ERROR;
  if (error instanceof ClosedPipe) return exitCode;
  if (signal.aborted) {
    log.error("interrupted");
    return INTERRUPTED;
  }
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  for (const line of name === "SchemaError" ? message.split("\n") : [message]) log.error(line);
  // These are the kinds that only a fault in camlhmp itself can raise.
  if (error instanceof TypeError || error instanceof ReferenceError) log.debug(stack ?? "");
  return 1;
}

/** Parses arguments with the commands that `define` adds, runs one, and gives its exit code. */
export async function runProgram(
  name: string,
  args: readonly string[],
  { signal = new AbortController().signal, bundle }: RunOptions,
  define: (program: Command, session: Session) => void | Promise<void>,
): Promise<number> {
  const session: Session = { log: new Terminal(), signal, bundle, exitCode: 0 };
  const program = new Command(name)
    .exitOverride()
    .configureOutput({
      writeOut: print,
      writeErr: printToStderr,
      outputError: (text, write) => write(`${text.trim().replaceAll("\n", " ")}\n`),
    })
    .hook("preAction", (_, command) => {
      session.log.verbosity = command.opts();
      // An unset shell variable gives this.
      if (command.opts().outdir === "") command.error("error: the output folder's name is empty");
    });
  try {
    await define(program, session);
    await program.parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
    return session.exitCode;
  } catch (error) {
    return exitCodeFor(error, session);
  }
}
