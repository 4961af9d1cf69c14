import type { Token } from "../../preprocess/token.ts";

/** What the grammar must know of a name. */
export interface Meaning {
  readonly kind: "value" | "type" | "namespace";
  readonly at?: Token;
  /** Its name is followed by arguments in `< >`. Within a class template, they may be left out. */
  readonly template?: "always" | "optionally";
  readonly isPack?: boolean;
  /** Absent if they are not known, as for a parameter of a template. */
  readonly members?: Names;
}

/** The names of one scope. */
export class Names {
  readonly own = new Map<string, Meaning>();
  /** The bases of a class, or the namespaces that a `using` has opened. */
  private borrowed?: readonly Names[];

  borrow(names: Names): void {
    if (!this.borrowed?.includes(names)) this.borrowed = [...(this.borrowed ?? []), names];
  }

  find(name: string): Meaning | undefined {
    const own = this.own.get(name);
    if (own || !this.borrowed) return own;
    // The list grows while it is walked. Two namespaces may use each other.
    const reached = this.borrowed.slice();
    for (let index = 0; index < reached.length; index++) {
      const { own, borrowed } = reached[index];
      const meaning = own.get(name);
      if (meaning) return meaning;
      if (borrowed) reached.push(...borrowed.filter((names) => !reached.includes(names)));
    }
    return undefined;
  }
}
