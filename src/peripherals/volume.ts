/** What is on the disk: the files of the program's folder, overlaid by those that it has written or removed. */
import { formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import type { DataFiles } from "../program/data-files.ts";
import { FOLDER_LIMITS, isAbsolute, joinPath } from "../program/folder.ts";

export interface DiskFile {
  path: string;
  /** With room to grow, beyond `size`. */
  bytes: Uint8Array;
  size: number;
  /** How a file of the folder was read. Once the program has written to it, it is the program's own. */
  origin: "binary" | "text" | "written";
  /** The folder or a snapshot has the same bytes, so they are copied before they are changed. */
  isShared: boolean;
}

const keyOf = (path: string) => path.normalize().toLowerCase();

export class Volume {
  /** By their numbers, which are never used twice. */
  private files = new Map<number, DiskFile>();
  private lastNumber = 0;
  private removed: readonly string[] = [];

  constructor(
    private readonly given: DataFiles | undefined,
    private readonly warn: (message: string) => void,
  ) {}

  /** By path. A part of a path that begins with a dot gets a `_` before it, so that saving it can do no harm. */
  get written(): Map<string, Uint8Array> {
    const own = [...this.files.values()].filter(({ origin }) => origin === "written");
    return new Map(
      own.map(({ path, bytes, size }) => [path.replace(/(^|\/)\./g, "$1_."), bytes.subarray(0, size)]),
    );
  }

  /** The paths of the files in the working directory and below, from there. */
  get names(): string[] {
    const own = [...this.files.values()].flatMap(({ origin, path }) => (origin === "written" ? path : []));
    const gone = new Set([...this.removed, ...own.map(keyOf)]);
    const start = this.given?.directories[0] ? `${this.given.directories[0]}/` : "";
    return [...(this.given?.list() ?? []).filter((path) => !gone.has(keyOf(path))), ...own]
      .flatMap((path) => (path.startsWith(start) ? path.slice(start.length) : []))
      .sort();
  }

  file(number: number): DiskFile | undefined {
    return this.files.get(number);
  }

  /** The number of the file that `name` means. Throws an InputError that says why, if there is none. */
  open(name: string, asText: boolean): number {
    const own = this.numberOf(this.pathOf(name), "written");
    if (own) return own;
    const path = this.given?.find(name);
    if (!this.given || path === undefined || this.removed.includes(keyOf(path))) {
      const namesake = path === undefined && this.given?.namesakeOf(name);
      const hint = namesake ? `; did you mean ${quoted(namesake)}?` : "";
      throw new InputError(`there is no file ${quoted(name)} in the program's folder${hint}`);
    }
    if (isAbsolute(name)) this.warn(`${quoted(name)} is taken to be ${quoted(path)} in the program's folder`);
    const origin = asText ? "text" : "binary";
    return this.numberOf(path, origin) ?? this.add(path, this.given.read(path, asText), origin);
  }

  isInFolder(name: string): boolean {
    const path = this.findInFolder(name);
    return path !== undefined && !this.removed.includes(keyOf(path));
  }

  create(name: string): number {
    const path = this.newPathOf(name);
    if (this.files.size >= FOLDER_LIMITS.files)
      throw new InputError(`the disk is full: it holds ${FOLDER_LIMITS.files} files`);
    return this.add(path, new Uint8Array(), "written");
  }

  remove(path: string): void {
    for (const [number, file] of this.files) if (keyOf(file.path) === keyOf(path)) this.files.delete(number);
    if (!this.removed.includes(keyOf(path))) this.removed = [...this.removed, keyOf(path)];
  }

  rename(number: number, file: DiskFile, name: string): void {
    const path = this.newPathOf(name);
    this.remove(file.path);
    this.remove(path);
    this.files.set(number, { ...file, path, origin: "written" });
  }

  /** Makes a file the program's own to change, and `size` bytes long. */
  resize(file: DiskFile, size: number): void {
    if (file.isShared || size > file.bytes.length) {
      const { fileBytes, totalBytes } = FOLDER_LIMITS;
      const others = [...this.files.values()].filter((other) => other !== file && other.origin === "written");
      const most = Math.min(fileBytes, totalBytes - others.reduce((sum, other) => sum + other.size, 0));
      if (size > most)
        throw new InputError(
          `the disk has no room for more of ${quoted(file.path)}: a file may have ${fileBytes >> 20} MiB, and all ${totalBytes >> 20} MiB`,
        );
      const bytes = new Uint8Array(Math.min(most, 2 * size));
      bytes.set(file.bytes.subarray(0, Math.min(size, file.size)));
      Object.assign(file, { bytes, isShared: false });
    }
    if (size < file.size) file.bytes.fill(0, size, file.size);
    file.size = size;
    file.origin = "written";
  }

  /** The picture in a file, as docs/registers.md describes it. */
  picture(name: string): Uint8Array {
    const file = this.file(this.open(name, false));
    if (!file || !this.given) throw new InputError(`${quoted(name)} cannot be read as a picture`);
    try {
      return this.given.picture(file.origin === "written" ? file.bytes.slice(0, file.size) : file.bytes);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`${quoted(name)} ${formatDiagnostic(error)}`)
        : error;
    }
  }

  snapshot() {
    for (const file of this.files.values()) file.isShared = true;
    return { files: copyOf(this.files), lastNumber: this.lastNumber, removed: this.removed };
  }

  restore({ files, lastNumber, removed }: ReturnType<Volume["snapshot"]>): void {
    Object.assign(this, { files: copyOf(files), lastNumber, removed });
  }

  /** Where a file of this name is written: over the folder's own, if it has one. */
  private pathOf(name: string): string {
    const path = joinPath(this.given?.directories[0] ?? "", name);
    return this.numberOf(path, "written") ? path : (this.findInFolder(name) ?? path);
  }

  /** A file that the program may not read counts as none. */
  private findInFolder(name: string): string | undefined {
    try {
      return this.given?.find(name);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private newPathOf(name: string): string {
    const path = this.pathOf(name);
    if (path === "") throw new InputError(`${quoted(name)} is not a name for a file`);
    return path;
  }

  private numberOf(path: string, origin: DiskFile["origin"]): number | undefined {
    const isSame = (other: string) => (origin === "written" ? keyOf(other) === keyOf(path) : other === path);
    return [...this.files].find(([, file]) => file.origin === origin && isSame(file.path))?.[0];
  }

  private add(path: string, bytes: Uint8Array, origin: DiskFile["origin"]): number {
    this.files.set(++this.lastNumber, { path, bytes, size: bytes.length, origin, isShared: true });
    return this.lastNumber;
  }
}

const copyOf = (files: ReadonlyMap<number, DiskFile>) =>
  new Map([...files].map(([number, file]) => [number, { ...file }]));
