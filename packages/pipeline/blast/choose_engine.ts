import type { Engine, SearchTool } from "@camlhmp/engine";
import { ToolError } from "@camlhmp/engine/process";
import type { Logger } from "../logger.ts";
import type { EngineChoice } from "../mode.ts";

/**
 * The engine for a kind of search. `auto` is the `preferred` one where it can run, and otherwise
 * the other. An engine is loaded only when it may be used.
 */
export async function chooseEngine(
  tool: SearchTool,
  choice: EngineChoice,
  preferred: "blast" | "builtin",
  log: Logger,
): Promise<Engine> {
  const blast = () => import("@camlhmp/engine-blast");
  const wanted = choice === "auto" ? preferred : choice;
  if (wanted === "blast" && (choice === "blast" || (await blast()).isBlastInstalled(tool))) {
    return (await blast()).blastEngine;
  }
  const { builtinEngine } = await import("@camlhmp/engine-builtin");
  if (builtinEngine.supports(tool)) {
    if (wanted === "blast") log.info(`${tool} is not installed, so the embedded aligner is used`);
    return builtinEngine;
  }
  if (choice === "auto") return (await blast()).blastEngine;
  throw new ToolError(`the embedded aligner cannot run ${tool}; use --engine blast`);
}
