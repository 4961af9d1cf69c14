/** One luminescent material in the coating. */
export interface PhosphorLayer {
  readonly name: string;
  /** CIE 1931 chromaticity. */
  readonly x: number;
  readonly y: number;
  /** Its part of the light, where layers share one beam. 1 if absent. */
  readonly share?: number;
  /** The persistence: the time that its light takes to fall to 10 %. */
  readonly tenPercentUs: number;
  /** The time to 1 %. If absent, the decay is exponential. */
  readonly onePercentUs?: number;
  readonly colourSource: string;
  readonly decaySource: string;
}

export interface Phosphor {
  readonly name: string;
  readonly description: string;
  /** The layers are red, green and blue dots, each of which a mask can give its own gun. */
  readonly triad?: boolean;
  /** The two layers lie one behind the other, so that a faster beam reaches the second. */
  readonly stacked?: boolean;
  /** One to three. */
  readonly layers: readonly PhosphorLayer[];
}

export const PHOSPHORS: readonly Phosphor[] = Object.values(
  import.meta.glob<Phosphor>("./types/*.json", { eager: true, import: "default" }),
).sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));

/** The same colours, with every layer decaying exponentially to 10 % in `persistenceNs`. */
export function withPersistence(phosphor: Phosphor, persistenceNs: number): Phosphor {
  const decay = { tenPercentUs: persistenceNs / 1000, onePercentUs: undefined, decaySource: "the user" };
  return { ...phosphor, layers: phosphor.layers.map((layer) => ({ ...layer, ...decay })) };
}
