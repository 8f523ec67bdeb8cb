import { quote } from "../problem.ts";

const MAX_DEPTH = 100;

interface Expansion {
  readonly targets: readonly string[];
  readonly depth: number;
}

/**
 * Expands aliases, each once. A name that is both a target and an alias means the alias in a type
 * and the target in an alias, as in Python camlhmp.
 */
export class AliasTable {
  /** Why an alias cannot be expanded, by its name. */
  readonly faults: Map<string, string> = new Map();
  readonly #expansions = new Map<string, Expansion>();
  readonly #open: string[] = [];

  constructor(
    readonly members: ReadonlyMap<string, readonly string[]>,
    readonly targets: ReadonlySet<string>,
  ) {}

  /** Whether an alias has been needed so far. */
  wasExpanded(name: string): boolean {
    return this.#expansions.has(name);
  }

  /** The targets that a type's list of names stands for, in order. */
  expand(names: readonly string[]): string[] {
    const lists = names.map((name) => this.members.has(name) ? this.#alias(name).targets : [name]);
    return [...new Set(lists.flat())];
  }

  #alias(name: string): Expansion {
    const known = this.#expansions.get(name);
    if (known) return known;
    if (this.#open.includes(name)) {
      const cycle = [...this.#open.slice(this.#open.indexOf(name)), name].map(quote).join(" -> ");
      this.faults.set(name, `aliases form a cycle: ${cycle}`);
      return { targets: [], depth: 0 };
    }
    if (this.#open.length >= MAX_DEPTH) return this.#tooDeep(this.#open[0]!);

    this.#open.push(name);
    const parts = this.members.get(name)!.map((member): Expansion =>
      this.members.has(member) && !this.targets.has(member)
        ? this.#alias(member)
        : { targets: [member], depth: 0 }
    );
    this.#open.pop();
    const depth = 1 + parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0);
    const expansion = depth > MAX_DEPTH
      ? this.#tooDeep(name)
      : { targets: [...new Set(parts.flatMap(({ targets }) => targets))], depth };
    this.#expansions.set(name, expansion);
    return expansion;
  }

  #tooDeep(name: string): Expansion {
    const fault = `aliases are nested more than ${MAX_DEPTH} deep`;
    if (![...this.faults.values()].includes(fault)) this.faults.set(name, fault);
    return { targets: [], depth: 0 };
  }
}
