/** From the files that a user brings to programs. */
import { type Diagnostic, InputError } from "../../src/input/diagnostics.ts";
import { MAX_FILE_BYTES } from "../../src/input/text.ts";
import {
  CHOICES_FILE,
  type FileContents,
  insideTopFolder,
  isBuildOutput,
  isProgramByItself,
  isZip,
  MAX_ZIP_BYTES,
  type ProgramBundle,
  programsOf,
  withinLimits,
} from "../../src/program/bundle.ts";
import { baseNameOf, FOLDER_LIMITS, isHidden, isWithin } from "../../src/program/folder.ts";
import { isSource } from "../../src/program/project.ts";
import { filesInZip, folderInZip } from "../../src/program/zip/index.ts";
import type { Work } from "../storage/drafts.ts";
import { fromFolder } from "../storage/program-folder.ts";
import { type BroughtFile, readBrought } from "./brought-files.ts";
import { bytesOf } from "./file-size.ts";
import { contentsOf } from "./programs.ts";

const ELF_MARK = Uint8Array.of(0x7f, 0x45, 0x4c, 0x46).toString();
const OTHER_ARCHIVE = /\.(rar|7z|tar|tgz|tar\.\w+)$/i;

const isLoneZip = (brought: readonly BroughtFile[]) => brought.length === 1 && isZip(brought[0].path);

export interface ReadFiles {
  readonly files: Map<string, FileContents>;
  readonly warning?: Diagnostic;
}

/** There is one program, unless these are the folders that Save all makes. */
export async function readPrograms(
  brought: readonly BroughtFile[],
): Promise<{ works: Work[]; warning?: Diagnostic }> {
  if (brought.length === 0) throw new InputError("There is no file in this folder.");
  if (brought.length === 1 && !isLoneZip(brought))
    return { works: [{ program: await readLoneFile(brought[0]) }] };
  const { name, files, warning } = isLoneZip(brought)
    ? await readZippedFolder(brought[0])
    : await readFolder(brought);
  return {
    works: (programFoldersIn(files) ?? [[name, files]]).map((folder) => fromFolder(...folder)),
    warning,
  };
}

async function readFolder(brought: readonly BroughtFile[]): Promise<ReadFiles & { name: string }> {
  const { top, files: within } = insideTopFolder(new Map(brought.map(({ path, file }) => [path, file])));
  const wanted = Array.from(within, ([path, file]) => ({ path, file })).filter(
    ({ path }) => !isBuildOutput(path),
  );
  const { files, warning } = await readFiles(wanted);
  if (files.size === 0)
    throw new InputError(
      warning?.message ?? "There are only dot-files and compiled files here, and no source.",
    );
  const [{ path }] = brought;
  return { name: top ?? baseNameOf(programsOf({ name: path, files })[0]?.main ?? path), files, warning };
}

async function readZippedFolder(zip: BroughtFile): Promise<ReadFiles & { name: string }> {
  const { files, ...rest } = folderInZip(await readBrought(zip, MAX_ZIP_BYTES), zip.file.name);
  return { ...rest, files: contentsOf([...files]) };
}

async function readLoneFile(brought: BroughtFile): Promise<ProgramBundle> {
  const { name } = brought.file;
  if (OTHER_ARCHIVE.test(name))
    throw new InputError("Flyback opens zips, and no other archives; unpack it, and open the folder", name);
  return { name, files: contentsOf([[name, await readBrought(brought, MAX_FILE_BYTES)]]), sources: [name] };
}

/** Undefined unless every file is in a folder that the page has saved as a program. */
function programFoldersIn(
  files: ReadFiles["files"],
): [name: string, files: ReadFiles["files"]][] | undefined {
  const names = [...new Set(Array.from(files.keys(), (path) => path.split("/")[0]))];
  if (!names.every((name) => files.has(`${name}/${CHOICES_FILE}`))) return undefined;
  return names.map((name) => {
    const within = [...files].filter(([path]) => isWithin(name, path));
    // Each has its own allowance of text.
    return [
      name,
      contentsOf(within.map(([path, contents]) => [path.slice(name.length + 1), bytesOf(contents)])),
    ];
  });
}

/** Such as a picture or a header that a program was found to lack. An ELF may have any name. */
export function isOnlyData({ files }: ProgramBundle): boolean {
  const isElf = (contents: FileContents) => contents.slice(0, 4).toString() === ELF_MARK;
  return [...files].every(
    ([path, contents]) => !isSource(path) && !isProgramByItself(path) && !isElf(contents),
  );
}

/** A zip by itself stands for the files in it. No dot-file is read, so none can pass into a saved edit or a link. */
export async function readFiles(brought: readonly BroughtFile[]): Promise<ReadFiles> {
  if (isLoneZip(brought)) {
    const { files, warning } = filesInZip(await readBrought(brought[0], MAX_ZIP_BYTES), brought[0].file.name);
    return { files: contentsOf([...files]), warning };
  }
  const visible = brought.filter(({ path }) => !isHidden(path)).sort((a, b) => a.path.localeCompare(b.path));
  if (visible.length > FOLDER_LIMITS.files)
    throw new InputError(`These are more than ${FOLDER_LIMITS.files} files. Open the program's own folder.`);
  const { taken, warning } = withinLimits(visible.map((one) => ({ ...one, bytes: one.file.size })));
  const files = await Promise.all(
    taken.map(async (one) => [one.path, await readBrought(one, MAX_FILE_BYTES)] as const),
  );
  return { files: contentsOf(files), warning };
}
