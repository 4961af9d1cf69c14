/** Works out which declarations of the library a program needs, from the names that it mentions. */
import { asWord, type Precompiled } from "./precompiled.ts";

/** The compiler calls these of its own accord, for a range-for. */
const RANGE_METHODS = ["begin", "end"].map(asWord);

export class Selection {
  /** Places in the library's list of entries. */
  readonly chosen = new Set<number>();
  private readonly mentions = new Set<string>();
  private readonly named = new Set<number>();
  private readonly conditionsMet: Uint8Array;

  constructor(
    private readonly library: Precompiled,
    mentions: Iterable<string>,
  ) {
    this.conditionsMet = new Uint8Array(library.tables.conditions.length);
    for (const index of library.tables.always) this.chosen.add(index);
    [...RANGE_METHODS, ...mentions].forEach(this.mention);
    // The set grows while it is walked.
    this.chosen.forEach((index) => {
      const { mentions, members } = library.entry(index);
      mentions?.split(" ").forEach(this.mention);
      members?.forEach(this.meetCondition);
    });
  }

  /** The public names of the C++ library that were left out, but for the members of classes that were. */
  namesLeftOut(): string[] {
    const { conditions, named, cEntryCount } = this.library.tables;
    const inLeftOutClass = new Set(
      conditions.flatMap((_, owner) => (!this.chosen.has(owner) && this.library.entry(owner).members) || []),
    );
    const isLeftOut = (index: number) =>
      index >= cEntryCount && !this.chosen.has(index) && !inLeftOutClass.has(index);
    return Object.keys(named)
      .filter((mention) => named[mention].some(isLeftOut))
      .flatMap((mention) => /^[.<]?([a-z]\w*)$/.exec(mention)?.[1] ?? []);
  }

  private readonly mention = (mention: string): void => {
    if (this.mentions.has(mention)) return;
    this.mentions.add(mention);
    const { named, operators } = this.library.tables;
    if (Object.hasOwn(named, mention)) named[mention].forEach(this.name);
    else if (Object.hasOwn(operators, mention)) operators[mention].forEach(this.meetCondition);
  };

  /** A declaration of several names needs only one of them. */
  private readonly name = (index: number): void => {
    if (this.named.has(index)) return;
    this.named.add(index);
    this.meetCondition(index);
  };

  private readonly meetCondition = (index: number): void => {
    if (++this.conditionsMet[index] === this.library.tables.conditions[index]) this.chosen.add(index);
  };
}
