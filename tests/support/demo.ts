import { fasta, randomDna } from "./dna.ts";
import { scratch } from "./scratch.ts";

export const GENES = { a: randomDna(900, 1), b: randomDna(900, 2), x: randomDna(900, 3) };
export const DEMO_YAML = `metadata: {id: demo, version: "1.10"}
engine: {tool: blastn, mode: targets}
targets: [a, b, x]
types:
  - {name: A, targets: [a], excludes: [x]}
  - {name: B, targets: [b]}
`;

/** The given sequences, with random flanks. */
export const contig = (...parts) => [randomDna(500, 8), ...parts, randomDna(500, 9)].join("");

/** A scratch folder with `schema.yaml`, `targets.fasta`, and the samples `A.fasta` and `B.fasta`. */
export function demo({ yaml = DEMO_YAML, targets = GENES } = {}) {
  const folder = scratch();
  folder.write("schema.yaml", yaml);
  folder.write("targets.fasta", fasta(targets));
  folder.write("A.fasta", fasta({ c1: contig(GENES.a) }));
  folder.write("B.fasta", fasta({ c1: contig(GENES.b) }));
  Deno.mkdirSync(folder.path("tmp"));
  return { ...folder, here: { cwd: folder.root, env: { TMPDIR: folder.path("tmp") } } };
}

/** Options for a run in which a shell script stands in for `blastn`. */
export function withFakeBlastn(folder, script) {
  const version = 'if [ "$1" = -version ]; then echo "blastn: 2.12.0+"; exit; fi';
  folder.write("fake/blastn", `#!/bin/sh\n${version}\n${script}\n`, 0o755);
  const PATH = `${folder.path("fake")}:${Deno.env.get("PATH")}`;
  return { cwd: folder.root, env: { ...folder.here.env, PATH, DEMO: folder.root } };
}

/** Waits until `condition` holds. */
export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 12_000) throw new Error(`never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

export function isRunning(pid) {
  try {
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}
