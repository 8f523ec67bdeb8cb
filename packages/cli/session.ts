import type { Command } from "commander";
import type { Terminal } from "./terminal.ts";

/** What a command is given to run with. */
export interface Session {
  /** Follows the command's `--verbose` and `--silent`. */
  readonly log: Terminal;
  /** Aborts on Ctrl-C. */
  readonly signal: AbortSignal;
  /** In a bundle: the bundle itself, which worker threads load too. */
  readonly bundle?: URL;
  /** A command sets it to 1 when it finishes but something failed. A thrown error is 1 as well. */
  exitCode: number;
}

/**
 * Adds a command's flags and action to its parent. The help defines every command, so an action
 * imports what it needs only when it runs.
 */
export type DefineCommand = (parent: Command, session: Session) => void;
