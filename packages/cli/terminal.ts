import type { Logger } from "@camlhmp/pipeline";

type Stream = Pick<typeof Deno.stdout, "writeSync" | "isTerminal">;

/** Thrown when the reader of standard output has gone, as after `| head`. */
export class ClosedPipe extends Error {}

function writeAll(stream: Stream, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  for (let done = 0; done < bytes.length;) {
    try {
      done += stream.writeSync(bytes.subarray(done));
    } catch (error) {
      // A parent process may have left the pipe non-blocking.
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
    }
  }
}

/** Writes to standard output. */
export function print(content: string | Uint8Array): void {
  try {
    writeAll(Deno.stdout, content);
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) throw new ClosedPipe();
    throw new Error(`standard output: cannot write: ${(error as Error).message}`);
  }
}

/** Writes to standard error. Losing a message must not lose a run, so it never throws. */
export function printToStderr(text: string): void {
  try {
    writeAll(Deno.stderr, text);
  } catch { /* There is nowhere left to say so. */ }
}

/** Keeps a user's text from moving the cursor or starting a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** The `--verbose` and `--silent` flags. */
export interface Verbosity {
  readonly verbose?: boolean;
  readonly silent?: boolean;
}

/** Writes messages to standard error, a line each. Errors are written even when it is silent. */
export class Terminal implements Logger {
  verbosity: Verbosity = {};
  /** Whether a progress bar is on the current line. */
  showsProgress = false;

  debug(message: string): void {
    if (this.verbosity.verbose) this.info(message);
  }

  info(message: string): void {
    if (!this.verbosity.silent) this.#line(printable(message));
  }

  warn(message: string): void {
    if (!this.verbosity.silent) this.#line(`${this.#paint("warning:", 33)} ${printable(message)}`);
  }

  error(message: string): void {
    this.#line(`${this.#paint("error:", 31)} ${printable(message)}`);
  }

  #paint(text: string, colour: number): string {
    return Deno.noColor || !Deno.stderr.isTerminal() ? text : `\x1b[${colour}m${text}\x1b[0m`;
  }

  #line(text: string): void {
    printToStderr(`${this.showsProgress ? "\r\x1b[K" : ""}${text}\n`);
  }
}
