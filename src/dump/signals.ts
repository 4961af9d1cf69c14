/** A dump's signals as a user knows them: by path, with a bus that was dumped wire by wire gathered up again. */
import type { Variable } from "./dump.ts";
import { MAX_PIN_BITS } from "./limits.ts";

/** One wire: a bit of a channel's value. */
export interface Bit {
  readonly channel: number;
  readonly shift: number;
}

/** Wires that are read together as one number: a signal, a slice of one, or several joined. */
export interface Pin {
  /** As `--map` would name it. */
  readonly path: string;
  /** The highest first. */
  readonly bits: readonly Bit[];
}

export class DumpSignal implements Pin {
  /** `parts` are in order from the left. There are several only where each is one wire. */
  constructor(private readonly parts: readonly Variable[]) {}

  get name(): string {
    return this.parts[0].name;
  }

  get scope(): string {
    return this.parts[0].scopes.join(".");
  }

  get depth(): number {
    return this.parts[0].scopes.length;
  }

  get path(): string {
    return [...this.parts[0].scopes, this.name].join(".");
  }

  get width(): number {
    return this.parts.length * this.parts[0].width;
  }

  /** None, if it is too wide to be a pin. */
  get bits(): Bit[] {
    if (this.width > MAX_PIN_BITS) return [];
    return this.parts.flatMap(({ channel, width }) =>
      Array.from({ length: width }, (_, i) => ({ channel, shift: width - 1 - i })),
    );
  }

  /** The index by which the design knows each of `bits`. */
  get indices(): number[] {
    return this.parts.flatMap(({ width, range: [left, right] = [width - 1, 0] }) =>
      Array.from({ length: width }, (_, i) => (left < right ? left + i : left - i)),
    );
  }

  /** `count` bits, from the one that is `from` places from the left. */
  slice(from: number, count = 1): Pin {
    if (count === this.width) return this;
    const indices = this.indices.slice(from, from + count);
    const range = count === 1 ? indices[0] : `${indices[0]}:${indices[count - 1]}`;
    return { path: `${this.path}[${range}]`, bits: this.bits.slice(from, from + count) };
  }
}

export function signalsOf(variables: readonly Variable[]): DumpSignal[] {
  const buses = new Map<string, Map<number, Variable>>();
  const signals: (Variable | Map<number, Variable>)[] = [];
  for (const variable of variables) {
    if (variable.width > 1 || !variable.range) {
      signals.push(variable);
      continue;
    }
    const path = [...variable.scopes, variable.name].join(".");
    const wires = buses.get(path) ?? new Map<number, Variable>();
    if (wires.size === 0) signals.push(wires);
    buses.set(path, wires.set(variable.range[0], variable));
  }
  const highestFirst = (wires: Map<number, Variable>) =>
    [...wires].sort(([a], [b]) => b - a).map(([, wire]) => wire);
  return signals.map((one) => new DumpSignal(one instanceof Map ? highestFirst(one) : [one]));
}

/** The first is the highest. */
export function joined(pins: readonly Pin[]): Pin {
  return { path: pins.map(({ path }) => path).join("+"), bits: pins.flatMap(({ bits }) => bits) };
}

export function shareWires(a: Pin, b: Pin): boolean {
  return a.bits.some((one) =>
    b.bits.some((other) => one.channel === other.channel && one.shift === other.shift),
  );
}

const MOST_LISTED = 40;

/** For a message: the outermost, since the pins are among them. */
export function listSignals(signals: readonly DumpSignal[]): string {
  if (signals.length === 0) return "The dump has no signals";
  const shown = signals.toSorted((a, b) => a.depth - b.depth).slice(0, MOST_LISTED);
  const names = shown.map(({ path, width }) => (width > 1 ? `${path} (${width} bits)` : path));
  const rest = signals.length - shown.length;
  return `The dump has ${names.join(", ")}${rest > 0 ? ` and ${rest} more` : ""}`;
}
