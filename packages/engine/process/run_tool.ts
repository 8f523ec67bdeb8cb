import { concatBytes } from "@camlhmp/io";
import { type ExternalTool, missingTool, ToolError } from "./external_tool.ts";

/** How to run a tool. */
export interface RunOptions {
  /** Standard input. An error thrown by the iterable stops the tool, and is thrown again. */
  readonly input?: Uint8Array | AsyncIterable<Uint8Array>;
  readonly cwd?: string;
  /** Added to the environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Kills the tool. The call then rejects with the signal's reason, once the tool is gone. */
  readonly signal?: AbortSignal;
}

const KEPT_STDERR_CHARACTERS = 4000;

function spawn(tool: ExternalTool, args: readonly string[], run: RunOptions): Deno.ChildProcess {
  try {
    const { cwd, env } = run;
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    return new Deno.Command(tool.command, { args: [...args], cwd, env, ...pipes }).spawn();
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) throw missingTool(tool);
    throw new ToolError(`cannot start ${tool.command}: ${(error as Error).message}`);
  }
}

/** Writes the input, and tells whether the tool took all of it. */
async function feed(
  stdin: WritableStream<Uint8Array>,
  input: RunOptions["input"],
): Promise<boolean> {
  const writer = stdin.getWriter();
  try {
    for await (const chunk of input instanceof Uint8Array ? [input] : input ?? []) {
      if (!await writer.write(chunk).then(() => true, () => false)) return false;
    }
    return true;
  } finally {
    await writer.close().catch(() => {});
  }
}

async function tailOf(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<string> {
  const decoder = new TextDecoder();
  let tail = "";
  for (let part; !(part = await reader.read()).done;) {
    tail = (tail + decoder.decode(part.value, { stream: true })).slice(-KEPT_STDERR_CHARACTERS);
  }
  return tail;
}

function failure(command: string, { code, signal }: Deno.CommandStatus, stderr: string): ToolError {
  const lines = stderr.split("\n").map((line) => line.trim()).filter(Boolean);
  const cause = lines.find((line) => /^error\b/i.test(line)) ??
    lines.findLast((line) => /error|fail/i.test(line)) ?? lines.at(-1);
  const how = signal
    ? `was killed by ${signal}`
    : code === 0
    ? "ended before it had read its input"
    : `failed with exit code ${code}`;
  return new ToolError(`${command} ${how}${cause ? `: ${cause}` : ""}`);
}

/**
 * Runs a tool and yields its standard output as it comes. It throws at the end if the tool failed,
 * so no result may be trusted before then. Leaving the loop early kills the tool.
 */
export async function* streamTool(
  tool: ExternalTool,
  args: readonly string[],
  options: RunOptions = {},
): AsyncGenerator<Uint8Array> {
  const { signal } = options;
  signal?.throwIfAborted();
  const child = spawn(tool, args, options);
  const [stdout, stderr] = [child.stdout.getReader(), child.stderr.getReader()];
  const stop = (): void => {
    try {
      child.kill("SIGKILL");
    } catch { /* It has ended already. */ }
    // A wrapper script's own child may hold the pipes open.
    for (const pipe of [stdout, stderr]) pipe.cancel().catch(() => {});
  };
  signal?.addEventListener("abort", stop);
  const fed = feed(child.stdin, options.input);
  fed.catch(stop);
  const complaint = tailOf(stderr).catch(() => "");
  try {
    for (let part; !(part = await stdout.read()).done;) yield part.value;
    const status = await child.status;
    signal?.throwIfAborted();
    if (!await fed || !status.success) throw failure(tool.command, status, await complaint);
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
    await child.status;
  }
}

/** Runs a tool to its end, and gives its standard output. */
export async function runTool(
  tool: ExternalTool,
  args: readonly string[],
  options: RunOptions = {},
): Promise<Uint8Array> {
  return concatBytes(await Array.fromAsync(streamTool(tool, args, options)));
}

/** The first version number that a tool prints, on either stream and with any exit code. */
export async function toolVersion(tool: ExternalTool, args: readonly string[]): Promise<string> {
  const child = spawn(tool, args, {});
  await feed(child.stdin, undefined);
  const { stdout, stderr, ...status } = await child.output();
  const printed = new TextDecoder().decode(concatBytes([stdout, stderr]));
  const version = /(?<![\d.])(?<!\.so\.)\d+\.\d+(\.\d+)?/.exec(printed)?.[0];
  if (!version) throw new ToolError(`${tool.command} gave no version (exit code ${status.code})`);
  return version;
}
