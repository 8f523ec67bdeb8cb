import type { Engine, SearchTool } from "@camlhmp/engine";
import { blastEngine } from "@camlhmp/engine-blast";
import type { Logger } from "../logger.ts";
import type { EngineChoice } from "../mode.ts";

/** The engine for a kind of search. */
export function chooseEngine(
  _tool: SearchTool,
  _choice: EngineChoice,
  _preferred: "blast" | "builtin",
  _log: Logger,
): Promise<Engine> {
  return Promise.resolve(blastEngine);
}
