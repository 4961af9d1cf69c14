/** Seeded choices: the same seed gives the same sequence on every host. */
export class Dice {
  private state: bigint;

  constructor(seed: number) {
    this.state = BigInt(seed);
  }

  /** 32 bits, from a linear congruential generator whose high half is folded into its middle. */
  word(): number {
    this.state = BigInt.asUintN(64, this.state * 0x9e37_79b9_7f4a_7c15n + 0x1234_5677n);
    return Number(BigInt.asUintN(32, (this.state >> 32n) ^ (this.state >> 19n)));
  }

  below(limit: number): number {
    return Math.floor((this.word() / 2 ** 32) * limit);
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  chance(probability: number): boolean {
    return this.word() < probability * 2 ** 32;
  }

  pick<T>(choices: readonly T[]): T {
    const choice = choices[this.below(choices.length)];
    if (choice === undefined) throw new Error("There is nothing to pick from");
    return choice;
  }

  /** Runs one of `makers`, each as often as its weight says. */
  weighted<T>(...makers: readonly (readonly [weight: number, make: () => T])[]): T {
    return this.pick(makers.flatMap(([weight, make]) => Array.from({ length: weight }, () => make)))();
  }

  several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }
}
