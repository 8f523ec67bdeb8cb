import { delimiter, join } from "node:path";

/** A program on the PATH, with the packages that bring it, or else a command that installs it. */
export type ExternalTool =
  & { readonly command: string }
  & ({ readonly debian: string; readonly bioconda: string } | { readonly install: string });

/** An external tool is missing, or failed. The message is one line. */
export class ToolError extends Error {
  override readonly name: string = "ToolError";
}

/** The commands that would install a tool, in quotation marks. */
export function howToInstall(tool: ExternalTool): string {
  if ("install" in tool) return `"${tool.install}"`;
  return `"apt install ${tool.debian}" or "conda install -c bioconda ${tool.bioconda}"`;
}

export function missingTool(tool: ExternalTool): ToolError {
  const advice = `install it with ${howToInstall(tool)}`;
  return new ToolError(`${tool.command} was not found on the PATH; ${advice}`);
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
