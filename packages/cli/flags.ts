import { VERSION } from "@camlhmp/pipeline/version";
import { type Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { printToStderr } from "./terminal.ts";

/** A parser for a flag's number, which must pass `isValid`. */
export function numberThat(
  wanted: string,
  isValid: (value: number) => boolean,
): (text: string) => number {
  return (text) => {
    const value = /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
    if (!isValid(value)) throw new InvalidArgumentError(`It must be ${wanted}.`);
    return value;
  };
}

export const parsePercent = numberThat("a number from 0 to 100", (n) => n >= 0 && n <= 100);
export const parseCount = numberThat("a whole number from 1 up", (n) => n >= 1 && n % 1 === 0);

/** The values of {@link thresholdFlags}. */
export interface ThresholdFlags {
  readonly minPident?: number;
  readonly minCoverage?: number;
}

export function thresholdFlags(command: Command): void {
  const fallback = "(default: the schema's, else its mode's)";
  command
    .option("--min-pident <percent>", `least identity of a hit ${fallback}`, parsePercent)
    .option("--min-coverage <percent>", `least coverage of a target ${fallback}`, parsePercent);
}

export function engineFlag(autoMeans: string): Option {
  return new Option("--engine <name>", `the aligner; auto is ${autoMeans}`)
    .choices(["auto", "blast", "builtin"]).default("auto");
}

export function verbosityFlags(command: Command): void {
  command.option("--verbose", "say more").option("--silent", "say nothing but errors");
}

/** Ends a command's help with examples. */
export function examples(command: Command, ...lines: string[]): void {
  command.addHelpText("after", `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}

/** `-V` as Python camlhmp's commands have it: on standard error, with any `more` lines. */
export function versionFlag(command: Command, more = ""): void {
  command.option("-V, --version", "print the version").on("option:version", () => {
    printToStderr(`camlhmp, version ${VERSION}\n${more}`);
    throw new CommanderError(0, "commander.version", VERSION);
  });
}
