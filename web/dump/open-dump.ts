/** Opens a dump: the tube goes dark at once, and shows the signal when it has been read. */
import { proxy, wrap } from "comlink";
import { DEFAULT_MACHINE, PROFILES } from "../../devices/profiles/profiles.ts";
import { isDump } from "../../src/dump/formats.ts";
import { InputError } from "../../src/input/diagnostics.ts";
import { singleFile } from "../../src/program/bundle.ts";
import type { Desk } from "../control/desk.ts";
import { withMachine } from "../control/programs.ts";
import { Store } from "../control/store.ts";
import { layout } from "../layout/layout.ts";
import type { Settings } from "../worker/settings.ts";
import { type DumpChoices, type DumpOutcome, dumpOf, type OpenDump } from "./dump.ts";
import type { Read } from "./reader-worker.ts";

/** Enough to tell a dump by, even a gzipped one. */
const START_BYTES = 1 << 16;
const SECTION = "Timing";

/** What `flyback FILE` puts in the page. The file itself is fetched from `url`. */
export interface ServedDump extends DumpChoices {
  readonly name: string;
  readonly url: string;
}

export const progress = new Store({ doing: "Reading", bytes: 0, ofBytes: 0 });

export async function looksLikeDump(file: File): Promise<boolean> {
  // Whoever takes the file next will say if it cannot be read.
  const start = await file
    .slice(0, START_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return isDump(file.name, () => [new Uint8Array(start)]);
}

/** The same file, made anew by the simulator, keeps what the user has said of it. */
export async function openDump(desk: Desk, file: File): Promise<void> {
  const { program } = desk.value;
  const { map, mode } = (program.name === file.name && dumpOf(program)) || {};
  await readAs(desk, file.name, { file, map, mode });
}

export async function openServedDump(desk: Desk, { name, url, ...choices }: ServedDump): Promise<void> {
  await readAs(desk, name, choices, (signal) => download(url, name, signal));
}

export async function readAgain(desk: Desk, choices: DumpChoices): Promise<void> {
  const { program } = desk.value;
  await readAs(desk, program.name, { ...dumpOf(program), ...choices });
}

async function readAs(
  desk: Desk,
  name: string,
  { outcome: before, ...dump }: OpenDump,
  fetchFile?: (signal: AbortSignal) => Promise<Blob>,
): Promise<void> {
  const show = (one: OpenDump) =>
    desk.open({ program: { ...singleFile(name, ""), dump: one }, ...onRasters(desk.lab.settings) });
  if (!show(dump)) return;
  const { unfolded } = layout.value;
  layout.update({ tab: SECTION, unfolded: [...new Set([...unfolded, SECTION])] });

  const reading = new AbortController();
  const unsubscribe = desk.subscribe(() => dumpOf(desk.value.program) === dump || reading.abort());
  let { file } = dump;
  let outcome: DumpOutcome;
  try {
    file ??= await fetchFile?.(reading.signal);
    if (!file) throw new InputError("has not arrived; reload the page", name);
    outcome = await readInWorker(name, file, dump, reading.signal);
  } catch (error) {
    outcome = {
      signals: [],
      error: { message: error instanceof Error ? error.message : `${error}`, place: name },
    };
  }
  unsubscribe();
  // After a slip in naming them, the signals are still those that the user had to choose from.
  const signals = outcome.signals.length > 0 ? outcome.signals : (before?.signals ?? []);
  if (!reading.signal.aborted) show({ ...dump, file, outcome: { ...outcome, signals } });
}

/** A machine that draws strokes has no use for sync. */
function onRasters(settings: Settings): Partial<Settings> {
  const drawsStrokes = (machine: Settings["machine"] | undefined) =>
    typeof machine === "object"
      ? machine.text.includes("vectorGenerator")
      : PROFILES.some(({ name, vectorGenerator }) => name === machine && vectorGenerator);
  return {
    ...(drawsStrokes(settings.machine) && withMachine(DEFAULT_MACHINE, settings)),
    ...(drawsStrokes(settings.twin) && { twin: "lcd" }),
  };
}

async function readInWorker(name: string, file: Blob, { map, mode }: DumpChoices, signal: AbortSignal) {
  const onProgress = (bytes: number) => progress.set({ doing: "Reading", bytes, ofBytes: file.size });
  onProgress(0);
  const worker = new Worker(new URL("./reader-worker.ts", import.meta.url), { type: "module" });
  try {
    return await new Promise<DumpOutcome>((resolve, reject) => {
      signal.addEventListener("abort", reject);
      worker.addEventListener("error", () =>
        reject(new Error("the reader could not be started; reload the page")),
      );
      wrap<Read>(worker)(name, file, { map, mode }, proxy(onProgress)).then(resolve, reject);
    });
  } finally {
    worker.terminate();
  }
}

/** The browser keeps a large Blob on its disk, so this costs little memory. */
async function download(url: string, name: string, signal: AbortSignal): Promise<Blob> {
  const response = await fetch(url, { signal }).catch(() => undefined);
  if (!response?.ok || !response.body)
    throw new InputError(
      "could not be fetched. Is the server still running, and the file still there?",
      name,
    );
  const ofBytes = Number(response.headers.get("Content-Length"));
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, next) {
      bytes += piece.length;
      progress.set({ doing: "Fetching", bytes, ofBytes });
      next.enqueue(piece);
    },
  });
  return new Response(response.body.pipeThrough(counter)).blob().catch(() => {
    throw new InputError("is too large for this browser to fetch; open the file with Open instead", name);
  });
}
