import { decodeText } from "../../src/input/text.ts";
import type { Include, ProgramBundle } from "../../src/program/bundle.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "../../src/program/examples.ts";
import type { Settings } from "../worker/protocol.ts";

export interface Offer {
  readonly title: string;
  readonly summary: string;
  readonly program: ProgramBundle;
  readonly mode?: string;
  readonly machine?: string;
}

const SERVED = servedProgram();
export const IS_SERVED_A_FILE = SERVED.length > 0;

/** The programs to choose from. The page opens with the first. */
export const OFFERS: readonly Offer[] = [
  ...SERVED,
  ...EXAMPLES.toSorted((a, b) => Number(b.name === FIRST_EXAMPLE) - Number(a.name === FIRST_EXAMPLE)).map(
    ({ name, text, ...about }) => ({ ...about, program: { name, contents: text } }),
  ),
];

/** An offer brings the mode or machine that it was made for, and takes its mode away again when left. */
export function settingsForOffer(
  { program, mode, machine }: Offer,
  before: Settings,
): Partial<Settings> & Pick<Settings, "program"> {
  const wasOffersMode = OFFERS.some(
    (offer) => offer.program === before.program && offer.mode === before.mode,
  );
  const wanted = machine ?? (/\.(tek|plt)$/i.test(program.name) ? "dvst" : undefined);
  return {
    program,
    mode: mode ?? (wasOffersMode ? undefined : before.mode),
    ...(wanted && wanted !== before.machine && { machine: wanted, phosphor: undefined, knobs: undefined }),
  };
}

/** `flyback FILE` puts the file in the page. */
function servedProgram(): Offer[] {
  const json = document.getElementById("program")?.textContent;
  if (!json) return [];
  const { name, base64, includes }: { name: string; base64: string; includes: Include[] } = JSON.parse(json);
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const contents = contentsOf(name, bytes);
  return [
    { title: name, summary: "the file that flyback was started with", program: { name, contents, includes } },
  ];
}

/** Source is kept as text, so that it can be edited. */
export function contentsOf(name: string, bytes: Uint8Array): string | Uint8Array {
  return /\.(df|c|cc|cpp)$/i.test(name) ? decodeText(bytes, name) : bytes;
}
