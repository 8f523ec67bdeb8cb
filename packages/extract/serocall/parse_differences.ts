import { InputError } from "@camlhmp/io";

/** A difference site, as a schema's YAML has it. */
export interface SiteEntry {
  readonly types: readonly string[];
  readonly positions: readonly (string | number)[];
  readonly note?: string;
}

/**
 * Parses `pcat_diffs.txt`. A line is a count, that many types, a position or range in each one's
 * locus, and a note. `lengths` has the length of each type's locus.
 */
export function parseDifferences(
  text: string,
  source: string,
  lengths: ReadonlyMap<string, number>,
): SiteEntry[] {
  return text.split("\n").flatMap((line, index): SiteEntry[] => {
    const fault = (reason: string): InputError => new InputError(source, reason, index + 1);
    const [first, ...fields] = line.replace(/#.*/, "").trim().split(/\s+/);
    if (!first) return [];
    const count = /^\d+$/.test(first) ? Number(first) : 0;
    if (count < 2) throw fault(`a line starts with its number of types, 2 or more, not "${first}"`);
    if (fields.length < 2 * count) {
      throw fault(
        `${count} types and ${count} positions are needed, found ${fields.length} fields`,
      );
    }
    const types = fields.slice(0, count);
    const positions = types.map((type, at) => {
      const [position, length] = [fields[count + at]!, lengths.get(type)];
      if (length === undefined) throw fault(`the type "${type}" has no locus`);
      if (types.indexOf(type) < at) throw fault(`the type "${type}" is named twice`);
      const [, from, to] = /^([1-9]\d*)(?:-([1-9]\d*))?$/.exec(position) ?? [];
      const [start, end] = [Number(from), Number(to ?? from)];
      if (start <= end && end <= length) return to ? position : start;
      throw fault(`"${position}" is not a position or range in the ${length} bases of "${type}"`);
    });
    const note = fields.slice(2 * count).join(" ");
    return [{ types, positions, ...note && { note } }];
  });
}
