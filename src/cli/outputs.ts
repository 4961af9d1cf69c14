/** All that the command line writes to files. */
import { accessSync, closeSync, constants, openSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { encode } from "fast-png";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { InputError } from "../input/diagnostics.ts";
import { describeFileError } from "../node/files.ts";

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
