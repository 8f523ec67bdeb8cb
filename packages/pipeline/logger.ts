/** Where a run's messages go. `console` is one. */
export interface Logger {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
}

/** Drops every message. */
export const NO_LOG: Logger = { debug() {}, info() {}, warn() {} };
