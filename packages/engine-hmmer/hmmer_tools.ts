import { type ExternalTool, toolVersion } from "@camlhmp/engine/process";

/** HMMER's search program, as an external tool. */
export const HMMSEARCH: ExternalTool = { command: "hmmsearch", debian: "hmmer", bioconda: "hmmer" };

export const HMMCONVERT: ExternalTool = { ...HMMSEARCH, command: "hmmconvert" };

/** The version of the installed HMMER. */
export function hmmerVersion(): Promise<string> {
  return toolVersion(HMMSEARCH, ["-h"]);
}
