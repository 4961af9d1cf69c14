/** All that the command line writes to files. */
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { encode } from "fast-png";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { InputError } from "../input/diagnostics.ts";
import { describeFileError } from "../node/files.ts";
import { warn } from "./messages.ts";

const FLUSH_LENGTH = 1 << 16;

function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`cannot be written: ${describeFileError(error)}`, path);
  }
}

/** Refuses bad paths before anything is written, so that a slip costs neither a file nor a long run. */
export function checkOutputs(outputs: Record<string, string | undefined>, inputs: readonly string[]): void {
  const taken = new Map(inputs.map((path) => [identityOf(path), "an input of this run"]));
  for (const [option, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    if (path === "" || path.startsWith("--")) throw new InputError("needs a file's name", `--${option}`);
    writing(path, () => {
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing?.isDirectory() || /[\\/]$/.test(path))
        throw new InputError("cannot be written: it is a folder", path);
      accessSync(existing ? path : dirname(path), constants.W_OK);
      if (existing && !existing.isFile()) return;
      const owner = taken.get(identityOf(path));
      if (owner) throw new InputError(`${path} is ${owner}, and would be overwritten`, `--${option}`);
      taken.set(identityOf(path), `also the file of --${option}`);
    });
  }
}

/** The folder need not exist yet. */
export function checkFolder(path: string, option: string): void {
  if (path === "" || path.startsWith("--")) throw new InputError("needs a folder's name", option);
  let nearest = resolve(path);
  while (!existsSync(nearest)) nearest = dirname(nearest);
  writing(path, () => {
    if (!statSync(nearest).isDirectory()) throw new InputError("cannot be written: it is not a folder", path);
    accessSync(nearest, constants.W_OK);
  });
}

/** The program chose these names, so they may neither follow a link out of `folder` nor replace one of `inputs`. */
export function saveFiles(folder: string, files: Map<string, Uint8Array>, inputs: readonly string[]): void {
  const taken = new Set(inputs.map(identityOf));
  for (const [name, bytes] of files) {
    const steps = name.split("/").map((_, index, parts) => join(folder, ...parts.slice(0, index + 1)));
    const path = join(folder, name);
    try {
      writing(path, () => {
        if (steps.some((step) => lstatSync(step, { throwIfNoEntry: false })?.isSymbolicLink()))
          throw new InputError("is not saved: its path has a link in it", path);
        if (taken.has(identityOf(path)))
          throw new InputError("is not saved: it is an input of this run", path);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, bytes);
      });
    } catch (error) {
      // One bad name is no reason to lose the other files.
      if (error instanceof InputError) warn(error);
      else throw error;
    }
  }
}

function identityOf(path: string): string {
  const existing = statSync(path, { throwIfNoEntry: false, bigint: true });
  return existing ? `${existing.dev}:${existing.ino}` : resolve(path);
}

/** A text file that is written as it grows, in whole lines. */
export class LineFile {
  private readonly descriptor: number;
  private pending = "";

  constructor(
    private readonly path: string,
    firstLine?: string,
  ) {
    this.descriptor = writing(path, () => openSync(path, "w"));
    if (firstLine !== undefined) this.add(firstLine);
  }

  add(line: string): void {
    this.pending += `${line}\n`;
    if (this.pending.length >= FLUSH_LENGTH) this.flush();
  }

  close(): void {
    this.flush();
    closeSync(this.descriptor);
  }

  private flush(): void {
    writing(this.path, () => writeFileSync(this.descriptor, this.pending));
    this.pending = "";
  }
}

export function writeFile(path: string, contents: string | Uint8Array): void {
  writing(path, () => writeFileSync(path, contents));
}

export function writePng(path: string, image: RgbaImage): void {
  writeFile(path, encode({ ...image, channels: 4 }));
}
