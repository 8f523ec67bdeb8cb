import type { Extent } from "../extent.ts";
import { KERNEL_BINARY } from "./kernel_binary.ts";
import { type Block, type Path, pathOf } from "./path.ts";

/** See ../kernel/main.ts. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly DRAFT_X_DROP: WebAssembly.Global;
  reserveInput(length: number): number;
  forgetStrands(): void;
  addTarget(isShort: boolean): void;
  indexStrands(): void;
  setCutoffs(strand: number, seedScore: number, draftScore: number, minSpan: number): void;
  findSeeds(): number;
  align(strand: number, q: number, s: number, xDrop: number): number;
  countMatches(strand: number, q: number, s: number, direction: 1 | -1): number;
}

/** A path, and the middle of its longest run of matches. */
export interface AnchoredPath extends Path {
  readonly queryAt: number;
  readonly subjectAt: number;
}

let compiled: WebAssembly.Module | undefined;

/** An instance of the WebAssembly kernel. It holds one list of strands, and one subject. */
export class Kernel {
  readonly #exports: Exports;
  /** The X-drop of a first alignment with gaps. */
  readonly draftXDrop: number;
  /** Sets a strand's least seed score, and the score or else the span that a draft must reach. */
  readonly setCutoffs: Exports["setCutoffs"];
  /** The matches in a row from a point, rightward or leftward. Ambiguity codes match nothing. */
  readonly countMatches: Exports["countMatches"];

  constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.fromBase64(KERNEL_BINARY));
    this.#exports = new WebAssembly.Instance(compiled).exports as unknown as Exports;
    this.draftXDrop = this.#exports.DRAFT_X_DROP.value;
    this.setCutoffs = this.#exports.setCutoffs;
    this.countMatches = this.#exports.countMatches;
  }

  /** Masks and indexes targets. The strands of the one at place `n` are `2n` and `2n + 1`. */
  load(targets: readonly { bases: Uint8Array; isShort: boolean }[]): void {
    this.#exports.forgetStrands();
    for (const { bases, isShort } of targets) {
      this.#write(bases);
      this.#exports.addTarget(isShort);
    }
    this.#exports.indexStrands();
  }

  /** Makes `bases` the subject, and gives each strand's seeds in it. */
  findSeeds(bases: Uint8Array): Map<number, Extent[]> {
    this.#write(bases);
    const found = this.#read(this.#exports.findSeeds());
    const seeds = new Map<number, Extent[]>();
    for (let at = 1; at < found.length; at += 5) {
      const strand = found[at]!, q = found[at + 1]!, s = found[at + 2]!, length = found[at + 3]!;
      if (!seeds.has(strand)) seeds.set(strand, []);
      seeds.get(strand)!.push({
        queryFrom: q,
        queryTo: q + length,
        subjectFrom: s,
        subjectTo: s + length,
        score: found[at + 4]!,
      });
    }
    return seeds;
  }

  /** Aligns a strand with the subject outward from a point, until the score falls by `xDrop`. */
  align(strand: number, q: number, s: number, xDrop: number): AnchoredPath {
    const found = this.#read(this.#exports.align(strand, q, s, xDrop));
    const blocks: Block[] = [];
    for (let at = 4; at < found.length; at += 3) {
      blocks.push({ q: found[at]!, s: found[at + 1]!, length: found[at + 2]! });
    }
    return Object.assign(pathOf(blocks, found[1]! / 2), {
      queryAt: found[2]!,
      subjectAt: found[3]!,
    });
  }

  #write(bases: Uint8Array): void {
    const address = this.#exports.reserveInput(bases.length) >>> 0;
    new Uint8Array(this.#exports.memory.buffer, address, bases.length).set(bases);
  }

  /** A list of integers whose first is their count. It lasts until the kernel's next call. */
  #read(address: number): Int32Array {
    const { buffer } = this.#exports.memory;
    return new Int32Array(buffer, address >>> 0, new Int32Array(buffer, address >>> 0, 1)[0]);
  }
}
