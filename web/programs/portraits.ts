/** The examples' pictures. Each is taken by running the example, when the gallery is first opened, and then kept. */
import { wrap } from "comlink";
import { DEFAULT_MACHINE } from "../../devices/profiles/profiles.ts";
import { type Offer, settingsForOffer } from "../control/programs.ts";
import { Store } from "../control/store.ts";
import { startWorker } from "../control/worker-link.ts";
import { byteStore } from "../storage/browser-stores.ts";
import { PORTRAITIST_NAME, type portraitist } from "../worker/portraitist.ts";

const STORED_AS = "portraits";
/** This script's name holds a hash of all that it imports, so another build does not find these pictures. */
const storedKeyOf = ({ key }: Offer) => `${import.meta.url} ${key}`;

/** The address of each picture that there is so far, by its example's key. */
export const portraits = new Store<Readonly<Record<string, string>>>({});

/** Takes those that are missing, in order, until `signal` says that nobody is looking. */
export async function takePortraits(examples: readonly Offer[], signal: AbortSignal): Promise<void> {
  const stored = await byteStore.get(STORED_AS).catch(() => undefined);
  const kept = new Map<string, Uint8Array>();
  const hang = (example: Offer, jpeg: Uint8Array) => {
    kept.set(storedKeyOf(example), jpeg);
    if (!(example.key in portraits.value))
      portraits.update({
        [example.key]: URL.createObjectURL(new Blob([jpeg.slice()], { type: "image/jpeg" })),
      });
  };
  for (const example of examples) {
    const jpeg = stored?.get(storedKeyOf(example));
    if (jpeg) hang(example, jpeg);
  }
  const missing = examples.filter(({ key }) => !(key in portraits.value));
  if (missing.length === 0 || signal.aborted) return;

  const worker = startWorker(PORTRAITIST_NAME);
  signal.addEventListener("abort", () => worker.terminate());
  const { take } = wrap<typeof portraitist>(worker);
  for (const example of missing) {
    const standard = { program: example.program, machine: DEFAULT_MACHINE };
    // The gallery is of use without a picture, and without a store for it.
    const jpeg = await take({ ...standard, ...settingsForOffer(example, standard) }).catch(() => undefined);
    if (jpeg) hang(example, jpeg);
    byteStore.set(STORED_AS, kept).catch(() => {});
  }
  worker.terminate();
}
