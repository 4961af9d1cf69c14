/** From the files that a user brings to one program. */
import { type Diagnostic, InputError } from "../../src/input/diagnostics.ts";
import { MAX_FILE_BYTES, tooLarge } from "../../src/input/text.ts";
import {
  type FileContents,
  isBuildOutput,
  isProgramByItself,
  type ProgramBundle,
  programsOf,
  withinLimits,
} from "../../src/program/bundle.ts";
import { baseNameOf, FOLDER_LIMITS, isHidden } from "../../src/program/folder.ts";
import { isSource } from "../../src/program/project.ts";
import type { BroughtFile } from "./brought-files.ts";
import { contentsOf } from "./programs.ts";

const ELF_MARK = Uint8Array.of(0x7f, 0x45, 0x4c, 0x46).toString();

export async function readProject(
  brought: readonly BroughtFile[],
): Promise<{ program: ProgramBundle; warning?: Diagnostic }> {
  if (brought.length === 0) throw new InputError("There is no file in this folder.");
  const [{ path, file }] = brought;
  if (brought.length === 1) {
    const { name } = file;
    if (file.size > MAX_FILE_BYTES) throw tooLarge(path, MAX_FILE_BYTES);
    return { program: { name, files: contentsOf([[name, await read(brought[0])]]), sources: [name] } };
  }
  const [top] = path.split("/");
  const isOneFolder = brought.every((one) => one.path.startsWith(`${top}/`));
  const inFolder = isOneFolder
    ? brought.map((one) => ({ ...one, path: one.path.slice(top.length + 1) }))
    : brought;
  const { files, warning } = await readFiles(inFolder.filter((one) => !isBuildOutput(one.path)));
  if (files.size === 0)
    throw new InputError(
      warning?.message ?? "There are only dot-files and compiled files here, and no source.",
    );
  const name = isOneFolder ? top : baseNameOf(programsOf({ name: top, files })[0]?.main ?? path);
  return { program: { name, files }, warning };
}

/** Such as a picture or a header that a program was found to lack. An ELF may have any name. */
export function isOnlyData({ files }: ProgramBundle): boolean {
  const isElf = (contents: FileContents) => contents.slice(0, 4).toString() === ELF_MARK;
  return [...files].every(
    ([path, contents]) => !isSource(path) && !isProgramByItself(path) && !isElf(contents),
  );
}

/** No dot-file is read, so none can pass into a saved edit or a link. */
export async function readFiles(
  brought: readonly BroughtFile[],
): Promise<{ files: Map<string, FileContents>; warning?: Diagnostic }> {
  const visible = brought.filter(({ path }) => !isHidden(path)).sort((a, b) => a.path.localeCompare(b.path));
  if (visible.length > FOLDER_LIMITS.files)
    throw new InputError(`These are more than ${FOLDER_LIMITS.files} files. Open the program's own folder.`);
  const { taken, warning } = withinLimits(visible.map((one) => ({ ...one, bytes: one.file.size })));
  const files = await Promise.all(taken.map(async (one) => [one.path, await read(one)] as const));
  return { files: contentsOf(files), warning };
}

async function read({ path, file }: BroughtFile): Promise<Uint8Array> {
  const buffer = await file.arrayBuffer().catch((error: Error) => {
    throw new InputError(`cannot be read: ${error.message}`, path);
  });
  return new Uint8Array(buffer);
}
