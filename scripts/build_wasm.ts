/**
 * Compiles the embedded aligner's kernel into a TypeScript module. With `--check` it writes nothing,
 * and fails when that module is out of date.
 *
 *     deno run --allow-all --no-lock scripts/build_wasm.ts [--check]
 */

/** Not a literal import, so that checking the project neither downloads nor locks the compiler. */
const COMPILER = "npm:assemblyscript@0.28.20/asc";
const PACKAGE = new URL("../packages/engine-builtin/", import.meta.url);
const OUTPUT = new URL("dna/kernel_binary.ts", PACKAGE);

/** A kernel file without what only Deno needs: the built-in names, `type` and `.ts` in imports. */
function readSource(name: string): string {
  return Deno.readTextFileSync(new URL(`kernel/${name}`, PACKAGE))
    .replace(/^import [^;]* from "\.\/builtins\.ts";$/m, "")
    .replace(/^(import|export) (type )?\{[^;]*;$/gm, (line) => line.replace(/\btype |\.ts\b/g, ""));
}

async function compile(): Promise<Uint8Array> {
  const { default: asc } = await import(COMPILER);
  let binary: Uint8Array | undefined;
  const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--use", "abort=", "--noAssert"];
  const { error, stderr } = await asc.main(
    ["main.ts", "--outFile", "kernel.wasm", "--uncheckedBehavior", "always", ...flags],
    {
      readFile: (name: string) => name.endsWith(".ts") ? readSource(name) : null,
      writeFile: (_: string, contents: Uint8Array | string) =>
        void (binary = contents as Uint8Array),
    },
  );
  if (error || !binary) throw new Error(`cannot compile the kernel:\n${stderr}`);
  return binary;
}

const text = `// Generated from ../kernel/ by scripts/build_wasm.ts. Do not edit.

/** The kernel as WebAssembly, in base 64. */
export const KERNEL_BINARY: string = \`
${(await compile()).toBase64().match(/.{1,100}/g)!.join("\n")}\`;
`;

if (!Deno.args.includes("--check")) Deno.writeTextFileSync(OUTPUT, text);
else if (Deno.readTextFileSync(OUTPUT) !== text) {
  console.error("error: kernel_binary.ts is out of date; run scripts/build_wasm.ts");
  Deno.exitCode = 1;
}
