/**
 * Which external tools this machine has, and what each is needed for.
 *
 * @module
 */
import { SEARCH_TOOLS, type SearchTool } from "@camlhmp/engine";
import { type ExternalTool, howToInstall, isInstalled } from "@camlhmp/engine/process";
import { PRODIGAL, prodigalVersion } from "@camlhmp/engine/prodigal";
import { blastEngine, blastTool } from "@camlhmp/engine-blast";
import { builtinEngine } from "@camlhmp/engine-builtin";
import { BWA, bwaVersion } from "@camlhmp/engine-bwa";
import { hmmerVersion, HMMSEARCH } from "@camlhmp/engine-hmmer";

/** One external tool. */
export interface ToolStatus {
  readonly command: string;
  readonly state: "ok" | "missing" | "broken";
  /** Empty unless it is `ok`. */
  readonly version: string;
  readonly neededFor: string;
  /** The commands that would install it. */
  readonly install: string;
}

type Need = readonly [tool: ExternalTool, version: () => Promise<string>, neededFor: string];

function blastNeed(tool: SearchTool): Need {
  const use = builtinEngine.supports(tool)
    ? `${tool} schemas with --engine blast`
    : `${tool} schemas`;
  return [
    blastTool(tool),
    () => blastEngine.version(tool),
    tool === "blastn" ? `locus mode; ${use}` : use,
  ];
}

async function statusOf([tool, versionOf, neededFor]: Need): Promise<ToolStatus> {
  const version = await versionOf().catch(() => "");
  const state = version ? "ok" : isInstalled(tool) ? "broken" : "missing";
  return { command: tool.command, state, version, neededFor, install: howToInstall(tool) };
}

/** Asks every tool for its version. */
export function surveyTools(): Promise<ToolStatus[]> {
  const needs: Need[] = [
    ...SEARCH_TOOLS.map(blastNeed),
    [PRODIGAL, prodigalVersion, "locus mode; profile mode, unless the input has proteins"],
    [HMMSEARCH, hmmerVersion, "profile mode"],
    [BWA, bwaVersion, "reads mode"],
  ];
  return Promise.all(needs.map(statusOf));
}
