/** The files of a program's folder, as the emulated disk finds and reads them. */
import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import { tooLarge } from "../input/text.ts";
import {
  baseNameOf,
  endingWith,
  FOLDER_LIMITS,
  type Folder,
  filesIn,
  findByEnding,
  findFile,
  isAbsolute,
  isHidden,
  joinPath,
  leadsAbove,
  nearestTo,
} from "./folder.ts";
import { decodePicture } from "./pictures/index.ts";

const CR = 13;
const LF = 10;
const CTRL_Z = 26;
const MOST_PICTURE_BYTES_KEPT = 128 * 1024 * 1024;

/** Each file is read once, so that a run can be repeated whatever happens to the folder meanwhile. */
export class DataFiles {
  private readonly contents = new Map<string, Uint8Array>();
  private readonly pictures = new Map<Uint8Array, Uint8Array | InputError>();
  private paths: readonly string[] | undefined;

  /** Names are looked up from each of `directories` in turn. */
  constructor(
    private readonly folder: Folder,
    readonly directories: readonly string[],
  ) {}

  /** The path of the file that a program means by `name`. Throws if there is one that it may not read. */
  find(name: string): string | undefined {
    const { folder } = this;
    const refuse = (why: string) => new InputError(`${quoted(name)} ${why}, so the program cannot read it`);
    const wanted = this.directories.map((directory) => joinPath(directory, name));
    if (wanted.every(leadsAbove)) throw refuse("lies above the program's folder");
    if (wanted.every(isHidden)) throw refuse("is a dot-file");
    const path =
      this.directories
        .map((directory, index) =>
          isAbsolute(name) ? findByEnding(folder, directory, wanted[index]) : findFile(folder, wanted[index]),
        )
        .find(Boolean) ?? (isAbsolute(name) ? this.namesakeOf(name) : undefined);
    if (path === undefined) return undefined;
    const target = folder.target(path);
    if (target === undefined) throw refuse("is a link that leads outside the program's folder");
    if (isHidden(path) || isHidden(target)) throw refuse("is a dot-file");
    return path;
  }

  /** The one file so called in any directory. Pictures that lay on the desktop are put in one to be handed in. */
  namesakeOf(name: string): string | undefined {
    const namesakes = endingWith(baseNameOf(joinPath("", name)), this.list());
    const [nearest, rival] = nearestTo(`${this.directories[0]}/`, namesakes);
    return rival ? undefined : nearest;
  }

  /** Every file that the program may read. */
  list(): readonly string[] {
    this.paths ??= filesIn(this.folder).paths;
    return this.paths;
  }

  read(path: string, asText: boolean): Uint8Array {
    const bytes = this.contents.get(path) ?? this.readAnew(path);
    return asText ? asCleanText(bytes) : bytes;
  }

  /** Throws if it is no picture. A game reads the same few over and over, so they are kept. */
  picture(bytes: Uint8Array): Uint8Array {
    let picture = this.pictures.get(bytes);
    if (!picture) {
      picture = decodePicture(bytes);
      const kept = [...this.pictures].flat().filter((one) => one instanceof Uint8Array);
      if (totalLength(kept) > MOST_PICTURE_BYTES_KEPT) this.pictures.clear();
      this.pictures.set(bytes, picture);
    }
    if (picture instanceof InputError) throw picture;
    return picture;
  }

  private readAnew(path: string): Uint8Array {
    const { fileBytes, totalBytes } = FOLDER_LIMITS;
    const contents = this.folder.read(path);
    const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
    if (bytes.length > fileBytes) throw tooLarge(this.folder.label(path), fileBytes);
    if (totalLength([bytes, ...this.contents.values()]) > totalBytes)
      throw new InputError(
        `cannot be read: the program's files would pass the limit of ${totalBytes / 1024 / 1024} MiB in all`,
        this.folder.label(path),
      );
    this.contents.set(path, bytes);
    return bytes;
  }
}

const totalLength = (all: readonly Uint8Array[]) => all.reduce((sum, { length }) => sum + length, 0);

/**
 * What a file gives in text mode. Programs also keep binary records in files that they open so, and rely on
 * DOS's one change, from CR LF to LF. So the rest of the cleaning is only for what is plainly text.
 */
function asCleanText(file: Uint8Array): Uint8Array {
  const bytes = withoutByteOrderMark(file);
  const joined = bytes.filter((byte, index) => byte !== CR || bytes[index + 1] !== LF);
  if (joined.includes(0)) return joined;
  const text = joined.at(-1) === CTRL_Z ? joined.subarray(0, -1) : joined;
  const isPrintable = text.every((byte) => byte >= 32 || (byte >= 9 && byte <= CR));
  return isPrintable ? text.map((byte) => (byte === CR ? LF : byte)) : joined;
}

function withoutByteOrderMark(bytes: Uint8Array): Uint8Array {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return bytes.subarray(3);
  // The number -257 begins as UTF-16's mark does, so a letter has to follow.
  const isLittleEndian = first === 0xff && second === 0xfe && third > 0 && fourth < 0xff;
  const isBigEndian = first === 0xfe && second === 0xff && third < 0xff && fourth > 0;
  if (!isLittleEndian && !isBigEndian) return bytes;
  const text = new TextDecoder(isLittleEndian ? "utf-16le" : "utf-16be").decode(bytes);
  return /[\0\ufffd]/.test(text) ? bytes : new TextEncoder().encode(text);
}
