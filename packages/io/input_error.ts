/** A fault in a user's file. Its message is one line: `file:line: cause`. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  /** `source` is the file as the user named it, and `line` counts from 1. */
  constructor(readonly source: string, readonly reason: string, readonly line?: number) {
    super(`${source}${line === undefined ? "" : `:${line}`}: ${reason}`);
  }
}

const PLAIN_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "part of the path is a file, not a folder",
  EEXIST: "a file of that name is in the way",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

/** Restates an operating system's error as one line that names the file. */
export function fileError(action: "read" | "write", path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = "", message = String(error) } = error as { code?: string; message?: string };
  if (code === "ENOENT" && path.includes("\ufffd")) {
    return new InputError(path, `cannot ${action}: its name is not UTF-8; rename it`);
  }
  const cause = PLAIN_CAUSES[code] ??
    (/os error 28\b/.test(message) ? PLAIN_CAUSES.ENOSPC : message.replace(/ \(os error.*/s, ""));
  return new InputError(path, `cannot ${action}: ${cause}`);
}
