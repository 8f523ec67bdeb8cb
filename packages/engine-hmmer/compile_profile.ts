import { runTool, ToolError } from "@camlhmp/engine/process";
import { InputError, sha256 } from "@camlhmp/io";
import { textToResidues } from "@camlhmp/seq";
import { HMMCONVERT } from "./hmmer_tools.ts";
import { readConsensus } from "./read_consensus.ts";

/** A profile in HMMER's binary form, which loads several times faster than text. */
export interface CompiledProfile {
  /** The neutral name that HMMER knows it by. */
  readonly id: string;
  /** The likeliest residue at each position. */
  readonly consensus: Uint8Array;
  readonly binary: Uint8Array;
}

/** Checks and compiles the text of one protein profile. A fault is an `InputError` of `source`. */
export async function compileProfile(
  text: string,
  source: string,
  { signal }: { signal?: AbortSignal } = {},
): Promise<CompiledProfile> {
  const consensus = textToResidues(readConsensus(text, source));
  const id = sha256(text).slice(0, 24);
  const renamed = text.replace(/^NAME\s.*/m, `NAME  ${id}`).replace(/^ACC\s.*\n/m, "");
  const input = new TextEncoder().encode(`${renamed.trimEnd()}\n`);
  try {
    return { id, consensus, binary: await runTool(HMMCONVERT, ["-b", "-"], { input, signal }) };
  } catch (error) {
    const refused = error instanceof ToolError && /format|parse/i.test(error.message);
    throw refused ? new InputError(source, `the profile is damaged: ${error.message}`) : error;
  }
}
