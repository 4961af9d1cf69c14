/** Programs on their way out of the page, as a zip or as a folder on the user's disk. */
import { zipSync } from "fflate";
import { InputError } from "../../src/input/diagnostics.ts";
import { baseNameOf, directoryOf } from "../../src/program/folder.ts";
import type { Work } from "../storage/drafts.ts";
import { folderNameOf, toFolder } from "../storage/program-folder.ts";
import { download } from "./download.ts";
import { freeName } from "./project-edits.ts";

/** Each program has a folder in it. With `areMarked`, they come back as several programs and not as one. */
export function zipOf(works: readonly Work[], areMarked = false): Uint8Array<ArrayBuffer> {
  const folders: string[] = [];
  const entries = works.flatMap((work) => {
    const folder = freeName(folderNameOf(work.program), folders);
    folders.push(folder);
    return Array.from(toFolder(work, areMarked), ([path, bytes]) => [`${folder}/${path}`, bytes] as const);
  });
  return zipSync(Object.fromEntries(entries));
}

export function saveAsZip(work: Work): void {
  downloadZip(folderNameOf(work.program), zipOf([work]));
}

export function saveAllAsZip(works: readonly Work[]): void {
  downloadZip("flyback-programs", zipOf(works, true));
}

function downloadZip(name: string, zip: Uint8Array<ArrayBuffer>): void {
  download(`${name}.zip`, new Blob([zip], { type: "application/zip" }));
}

/** Gives the folder's name, or undefined if the user thought better of it. No other file there is touched. */
export async function saveAsFolder(work: Work): Promise<string | undefined> {
  const name = folderNameOf(work.program);
  try {
    const picked = await window.showDirectoryPicker?.({ mode: "readwrite" });
    if (!picked) return undefined;
    const folder = picked.name === name ? picked : await picked.getDirectoryHandle(name, { create: true });
    const files = toFolder(work);
    const isEmpty = (await folder.keys().next()).done;
    if (!isEmpty && !confirm(`The folder ${name} is not empty. Replace any files of the same names?`))
      return undefined;
    for (const [path, bytes] of files) await writeFile(folder, path, bytes);
    return name;
  } catch (error) {
    if (!(error instanceof Error) || error.name === "AbortError") return undefined;
    throw new InputError(`could not be written whole (${error.message}); save it as a zip instead`, name);
  }
}

async function writeFile(top: FileSystemDirectoryHandle, path: string, bytes: Uint8Array): Promise<void> {
  let directory = top;
  for (const part of directoryOf(path).split("/").filter(Boolean))
    directory = await directory.getDirectoryHandle(part, { create: true });
  const file = await directory.getFileHandle(baseNameOf(path), { create: true });
  const stream = await file.createWritable();
  await stream.write(bytes.slice());
  await stream.close();
}

declare global {
  interface Window {
    /** Only browsers built on Chromium have it. */
    showDirectoryPicker?(options: { mode: "readwrite" }): Promise<FileSystemDirectoryHandle>;
  }
}
