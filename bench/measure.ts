/** What the benchmarks share: timing whole processes, and judging a ratio against its bound. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));
export const CORPUS: string = Deno.env.get("CAML_CORPUS") ?? join(ROOT, "../shared/corpus");
export const CAMLHMP: string = join(ROOT, "bin/camlhmp");

/** The wall time of a command, and the peak memory of its largest process. */
export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** A shell script as a command. It reads its arguments as `$1`, `$2`, ... */
export function shell(script: string, ...args: string[]): string[] {
  return ["bash", "-o", "pipefail", "-c", script, "bash", ...args];
}

/** Runs a command once under GNU time. */
export async function measure(command: readonly string[]): Promise<Cost> {
  const started = performance.now();
  const { success, stderr } = await new Deno.Command("/usr/bin/time", {
    args: ["-f", "\n%M", ...command],
    env: { BLAST_USAGE_REPORT: "false" },
    stdout: "null",
  }).output();
  const seconds = (performance.now() - started) / 1000;
  const printed = new TextDecoder().decode(stderr).trim();
  if (!success) throw new Error(`cannot time ${command.join(" ")}: ${printed}`);
  return { seconds, megabytes: Number(printed.split("\n").at(-1)) / 1024 };
}

/** Runs commands in turn, `rounds` times over, and gives each one's median time and top memory. */
export async function compare<Name extends string>(
  commands: Record<Name, readonly string[]>,
  rounds: number,
): Promise<Record<Name, Cost>> {
  const names = Object.keys(commands) as Name[];
  const runs = names.map((): Cost[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of names.entries()) runs[index]!.push(await measure(commands[name]));
  }
  return Object.fromEntries(runs.map((costs, index) => [names[index], {
    seconds: costs.map(({ seconds }) => seconds).sort((a, b) => a - b)[costs.length >> 1],
    megabytes: Math.max(...costs.map(({ megabytes }) => megabytes)),
  }]));
}

/** Prints a figure beside its bound. A missed bound makes the exit code 1. */
export function report(
  what: string,
  value: number,
  { atLeast, atMost, detail = "" }: { atLeast?: number; atMost?: number; detail?: string } = {},
): void {
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const bound = atLeast !== undefined
    ? `>= ${atLeast}`
    : atMost !== undefined
    ? `<= ${atMost}`
    : "";
  const verdict = bound && `${bound} ${met ? "ok" : "MISSED"}`;
  console.log([what, value.toFixed(value < 100 ? 2 : 0), verdict, detail].join("\t"));
  if (!met) Deno.exitCode = 1;
}

/** Prints the ratio of two times, with the times themselves. */
export function reportRatio(
  what: string,
  top: Cost,
  bottom: Cost,
  bounds: { atLeast?: number; atMost?: number } = {},
): void {
  const detail = `${top.seconds.toFixed(2)} s / ${bottom.seconds.toFixed(2)} s`;
  report(what, top.seconds / bottom.seconds, { ...bounds, detail });
}
