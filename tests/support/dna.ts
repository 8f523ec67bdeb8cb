/** A seeded source of numbers in [0, 1). */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function randomDna(length, seed) {
  const random = seededRandom(seed);
  return Array.from({ length }, () => "ACGT"[Math.floor(random() * 4)]).join("");
}

export function otherStrand(dna) {
  return [...dna].reverse().map((base) => "TGCAN"["ACGTN".indexOf(base)]).join("");
}

/** Changes the bases at the given offsets. */
export function mutateAt(dna, offsets) {
  const bases = [...dna];
  for (const at of offsets) bases[at] = "CGTA"["ACGT".indexOf(bases[at])];
  return bases.join("");
}

/** FASTA text from `{ header: sequence }`, or from a list of such pairs. */
export function fasta(records) {
  const pairs = Array.isArray(records) ? records : Object.entries(records);
  return pairs.map(([header, sequence]) => `>${header}\n${sequence}\n`).join("");
}
