import { delimiter, join } from "node:path";

/** A program on the PATH, and the packages that bring it. */
export interface ExternalTool {
  readonly command: string;
  readonly debian: string;
  readonly bioconda: string;
}

/** An external tool is missing, or failed. The message is one line. */
export class ToolError extends Error {
  override readonly name: string = "ToolError";
}

/** The error that says how to install a tool. */
export function missingTool({ command, debian, bioconda }: ExternalTool): ToolError {
  return new ToolError(
    `${command} was not found on the PATH; install it with "apt install ${debian}" ` +
      `or "conda install -c bioconda ${bioconda}"`,
  );
}

/** Whether a tool is on the PATH. It starts no process. */
export function isInstalled({ command }: ExternalTool): boolean {
  const name = Deno.build.os === "windows" ? `${command}.exe` : command;
  return (Deno.env.get("PATH") ?? "").split(delimiter).some((folder) => {
    try {
      const { isFile, mode } = Deno.statSync(join(folder, name));
      return isFile && (Deno.build.os === "windows" || ((mode ?? 0) & 0o111) !== 0);
    } catch {
      return false;
    }
  });
}
