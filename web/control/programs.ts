import {
  type FileContents,
  isCode,
  type ProgramBundle,
  type ServedProgram,
  singleFile,
} from "../../src/program/bundle.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "../../src/program/examples.ts";
import { isSource } from "../../src/program/project.ts";
import { drafts } from "../storage/browser-stores.ts";
import type { Settings } from "../worker/settings.ts";

export interface Offer {
  /** An example's is its name, which the user's own program may have too. */
  readonly key: string;
  readonly title: string;
  readonly summary: string;
  /** Only an example has one. */
  readonly topic?: string;
  readonly program: ProgramBundle;
  readonly mode?: string;
  readonly machine?: string;
}

/** Text is saved again at each keystroke, in a small store. With more code than this, files stay bytes until edited. */
const MOST_BYTES_AS_TEXT = 256 * 1024;

const SERVED = servedProgram();
export const IS_SERVED_A_FILE = SERVED.length > 0;

/** The programs to choose from. The page opens with the first. */
export const OFFERS: readonly Offer[] = [
  ...SERVED,
  ...EXAMPLES.toSorted((a, b) => Number(b.name === FIRST_EXAMPLE) - Number(a.name === FIRST_EXAMPLE)).map(
    ({ name, text, ...about }) => ({ ...about, key: name, program: singleFile(name, text) }),
  ),
];

/** An offer brings the mode or machine that it was made for, and takes its mode away again when left. */
export function settingsForOffer(
  { program, mode, machine }: Pick<Offer, "program" | "mode" | "machine">,
  before: Settings,
): Partial<Settings> & Pick<Settings, "program"> {
  const wasOffersMode = OFFERS.some(
    (offer) => offer.program === before.program && offer.mode === before.mode,
  );
  const wanted = machine ?? (/\.(tek|plt)$/i.test(program.name) ? "dvst" : undefined);
  return {
    program,
    mode: mode ?? (wasOffersMode ? undefined : before.mode),
    ...withMachine(wanted, before),
  };
}

/** Another machine comes with its own phosphor and gun. */
export function withMachine(machine: string | undefined, before: Settings): Partial<Settings> {
  return machine && machine !== before.machine ? { machine, phosphor: undefined, knobs: undefined } : {};
}

export function savedNames(): string[] {
  return drafts.list().drafts.map(({ name }) => name);
}

export function isExample(program: ProgramBundle): boolean {
  return OFFERS.some((offer) => offer.program === program && !SERVED.includes(offer));
}

export function examplesByTopic(): [topic: string, examples: Offer[]][] {
  const topics = new Set(EXAMPLES.map(({ topic }) => topic));
  return Array.from(topics, (topic) => [topic, OFFERS.filter((offer) => offer.topic === topic)]);
}

export function isCProgram({ files }: ProgramBundle): boolean {
  return [...files.keys()].some(isSource);
}

/** `flyback FILE` puts the program in the page. */
function servedProgram(): Offer[] {
  const json = document.getElementById("program")?.textContent;
  if (!json) return [];
  const { files, ...rest }: ServedProgram = JSON.parse(json);
  const program = { ...rest, files: contentsOf(files.map(([path, base64]) => [path, fromBase64(base64)])) };
  return [{ key: "served", title: rest.name, summary: "what flyback was started with", program }];
}

function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Code is kept as text, and data as bytes. */
export function contentsOf(
  files: readonly (readonly [path: string, bytes: Uint8Array])[],
): Map<string, FileContents> {
  const codeBytes = files.reduce((sum, [path, { length }]) => sum + (isCode(path) ? length : 0), 0);
  if (codeBytes > MOST_BYTES_AS_TEXT) return new Map(files);
  return new Map(files.map(([path, bytes]) => [path, isCode(path) ? textIfUtf8(bytes) : bytes]));
}

/** Any other text stays as it came, so that the compiler can tell its code page. */
function textIfUtf8(bytes: Uint8Array): FileContents {
  if (bytes.includes(0)) return bytes;
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return bytes;
  }
}
