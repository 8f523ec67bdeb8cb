import { reverseComplement } from "@camlhmp/seq";
import { dust, MASKED } from "./dust.ts";

/** One strand of a target, in the three forms that the stages read. */
export interface Strand {
  readonly target: number;
  readonly isMinus: boolean;
  readonly bases: Uint8Array;
  /** With ambiguity codes masked, so that they match nothing. */
  readonly clear: Uint8Array;
  /** With low-complexity stretches masked too, if they were asked to be. */
  readonly seedable: Uint8Array;
}

const CLEAR = new Uint8Array(256).fill(MASKED);
for (const base of new TextEncoder().encode("ACGT")) CLEAR[base] = base;

function maskAmbiguous(bases: Uint8Array): Uint8Array {
  const clear = new Uint8Array(bases.length);
  for (let at = 0; at < bases.length; at++) clear[at] = CLEAR[bases[at]!]!;
  return clear;
}

/** The two strands of a target. */
export function strandsOf(bases: Uint8Array, target: number, useDust: boolean): Strand[] {
  const clear = maskAmbiguous(bases);
  const seedable = useDust ? maskAmbiguous(dust(bases)) : clear;
  return [{ target, isMinus: false, bases, clear, seedable }, {
    target,
    isMinus: true,
    bases: reverseComplement(bases),
    clear: reverseComplement(clear),
    seedable: reverseComplement(seedable),
  }];
}
