import type { Place } from "@camlhmp/classifier/locus";

/** Three bases as one number. */
const codonOf = (bases: string): number =>
  [...bases].reduce((codon, base) => codon << 8 | base.charCodeAt(0), 0);

/** Stops on each strand. TGA is left out, since some bacteria read through it. */
const FORWARD_STOPS = ["TAA", "TAG"].map(codonOf);
const REVERSE_STOPS = ["TTA", "CTA"].map(codonOf);
const ALL_FRAMES = 0b111111;

/** Walks from a position until all six frames have had a stop. No ORF can span such a walk. */
function pastEveryOrf(bases: Uint8Array, from: number, step: 1 | -1): number {
  let stopped = 0;
  let at = step > 0 ? from : from - 4;
  for (; at >= 0 && at + 2 < bases.length; at += step) {
    const codon = bases[at]! << 16 | bases[at + 1]! << 8 | bases[at + 2]!;
    if (FORWARD_STOPS.includes(codon)) stopped |= 1 << at % 3;
    else if (REVERSE_STOPS.includes(codon)) stopped |= 8 << at % 3;
    if (stopped === ALL_FRAMES) return step > 0 ? at + 3 : at + 1;
  }
  return step > 0 ? bases.length : 1;
}

/** A place, widened on each side past every ORF that overlaps it, and then by `margin` bases. */
export function widen(place: Place, bases: Uint8Array, margin: number): Place {
  return {
    contigIndex: place.contigIndex,
    start: Math.max(1, pastEveryOrf(bases, place.start, -1) - margin),
    end: Math.min(bases.length, pastEveryOrf(bases, place.end, 1) + margin),
  };
}
