/** Files that the user drops or picks, each with its path from the top of what was chosen. */
import { InputError } from "../../src/input/diagnostics.ts";
import { tooLarge } from "../../src/input/text.ts";

export interface BroughtFile {
  readonly path: string;
  readonly file: File;
}

export function pickedFiles(files: readonly File[]): BroughtFile[] {
  return files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

export async function readBrought({ path, file }: BroughtFile, mostBytes: number): Promise<Uint8Array> {
  if (file.size > mostBytes) throw tooLarge(path, mostBytes);
  const buffer = await file.arrayBuffer().catch((error: Error) => {
    throw new InputError(`cannot be read: ${error.message}`, path);
  });
  return new Uint8Array(buffer);
}

/** To be called while the drop is being handled, since its items are gone afterwards. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<BroughtFile[]> {
  const entries = Array.from(items).flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return pickedFiles([...files]);
  return (await Promise.all(entries.map(filesIn))).flat();
}

async function filesIn(entry: FileSystemEntry): Promise<BroughtFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: BroughtFile[] = [];
  for (;;) {
    // A folder is listed a batch at a time, until an empty one.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found;
    // The likes of .git would be left out anyway, and take long to go through.
    const visible = batch.filter(({ name }) => !name.startsWith("."));
    found.push(...(await Promise.all(visible.map(filesIn))).flat());
  }
}
