import { InputError } from "@camlhmp/io";

/** In the order of a profile's columns. */
const AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY";
/** Each node has a line of match emissions, one of insert emissions and one of transitions. */
const LINES_PER_NODE = 3;
/** The seven transitions leave from three states, so they add up to 3. */
const TRANSITIONS = { count: 7, total: 3 };
const EMISSIONS = { count: AMINO_ACIDS.length, total: 1 };
const ROUNDING = 0.02;

const wordsOf = (line = ""): string[] => line.trim().split(/\s+/);

/** Reads probabilities, which are written as negative logarithms, unless they don't add up. */
function probabilities(words: string[], { count, total }: typeof EMISSIONS): number[] | undefined {
  const values = words.slice(0, count).map((word) => word === "*" ? 0 : Math.exp(-Number(word)));
  const sum = values.reduce((a, b) => a + b, 0);
  return values.length === count && Math.abs(sum - total) < ROUNDING ? values : undefined;
}

function headerFault(header: readonly string[]): string | undefined {
  const valueOf = (key: RegExp): string | undefined =>
    header.find((line) => key.test(line))?.replace(key, "").trim();
  const alphabet = valueOf(/^ALPH\s/);
  if (alphabet?.toLowerCase() !== "amino") {
    return `the profile must be of protein, but its ALPH is ${alphabet ?? "missing"}`;
  }
  if (!valueOf(/^NAME\s/)) return "the profile has no NAME";
  const fits = ["MSV", "VITERBI", "FORWARD"].every((stage) => {
    const [location, slope] = wordsOf(valueOf(new RegExp(`^STATS\\s+LOCAL\\s+${stage}`)));
    return Number.isFinite(Number(location)) && Number(slope) > 0;
  });
  return fits ? undefined : "the profile's STATS lines are missing or damaged";
}

/**
 * Checks a file of one protein profile in HMMER3's text format, and gives the likeliest residue at
 * each position. HMMER itself reads a damaged number as 0, and searches on.
 */
export function readConsensus(text: string, source: string): string {
  const lines = text.trimEnd().split("\n");
  if (!lines[0]!.startsWith("HMMER3/")) {
    throw new InputError(source, "not a profile in HMMER3's text format, as hmmbuild writes");
  }
  const end = lines.findIndex((line) => line.trim() === "//");
  if (end < 0) throw new InputError(source, 'the profile is cut off: it has no closing "//"');
  if (end < lines.length - 1) {
    throw new InputError(source, "text follows the profile; give each its own file", end + 2);
  }
  const columns = lines.findIndex((line) => /^HMM\s/.test(line));
  const header = lines.slice(0, columns);
  const fault = headerFault(header);
  if (fault) throw new InputError(source, fault);

  const read = (at: number, words: string[], kind: typeof EMISSIONS): number[] => {
    const values = probabilities(words, kind);
    if (values) return values;
    throw new InputError(source, "the profile is damaged: its probabilities do not add up", at + 1);
  };
  // Node 0 has no match emissions; the optional COMPO line stands in their place.
  const nodeZero = columns + (wordsOf(lines[columns + 2])[0] === "COMPO" ? 2 : 1);
  let consensus = "";
  for (let at = nodeZero; at < end; at += LINES_PER_NODE) {
    if (at > columns + 1) {
      const match = read(at, wordsOf(lines[at]).slice(1), EMISSIONS);
      if (at > nodeZero) consensus += AMINO_ACIDS[match.indexOf(Math.max(...match))];
    }
    read(at + 1, wordsOf(lines[at + 1]), EMISSIONS);
    read(at + 2, wordsOf(lines[at + 2]), TRANSITIONS);
  }
  const stated = wordsOf(header.find((line) => /^LENG\s/.test(line)))[1] ?? "missing";
  if (Number(stated) === consensus.length) return consensus;
  const counts = `it has ${consensus.length} positions, but its LENG is ${stated}`;
  throw new InputError(source, `the profile is damaged: ${counts}`);
}
