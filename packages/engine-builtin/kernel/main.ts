/**
 * The loops of the DNA search that touch every base, in AssemblyScript. `scripts/build_wasm.ts`
 * compiles them to WebAssembly with SIMD, which is fast from its first call. JavaScript gets there
 * only after a genome or two.
 *
 * @module
 */
import { clz, min, type usize } from "./builtins.ts";
import { longWords, scanLongWords } from "./long_words.ts";
import { finishScan, startScan } from "./seeds.ts";
import { strandCount, strands, subjectLength, textLength } from "./sequences.ts";
import { prepareShortScan, scanShortWords, SHORT_WORD_BITS, shortWords } from "./short_words.ts";
import { CHUNK } from "./word_table.ts";

export { align, countMatches } from "./align.ts";
export { DRAFT_X_DROP } from "./seeds.ts";
export { addTarget, forgetStrands, reserveInput, setCutoffs } from "./sequences.ts";
// Exported so that they are not inlined: V8 switches to faster code only when a function is called.
export { scanLongWords, scanShortWords };

/** Indexes the strands that were added. */
export function indexStrands(): void {
  longWords.reset(31 - clz(textLength | 8191));
  shortWords.reset(SHORT_WORD_BITS);
  for (let id = 0; id < strandCount; id++) {
    const strand = strands[id]!;
    (strand.isShort ? shortWords : longWords).add(strand);
  }
  if (!shortWords.isEmpty) prepareShortScan();
}

/** Scans the subject; see `finishScan`. */
export function findSeeds(): usize {
  startScan();
  for (let from = 0; from < subjectLength; from += CHUNK) {
    const to = from + min(CHUNK, subjectLength - from);
    if (!longWords.isEmpty) scanLongWords(from, to);
    if (!shortWords.isEmpty) scanShortWords(from, to);
  }
  return finishScan();
}
