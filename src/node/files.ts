/** All that Flyback reads from the host. */
import { closeSync, existsSync, openSync, readdirSync, readSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import type { SourceFile } from "../compiler/index.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import {
  decodeCharacters,
  decodeText,
  MAX_FILE_BYTES,
  MAX_TEXT_BYTES,
  tooLarge,
  utf16Of,
} from "../input/text.ts";
import type { Include } from "../program/bundle.ts";
import { EXAMPLES } from "../program/examples.ts";
import { loadProgram } from "../program/load.ts";
import type { Program } from "../program/program.ts";

const CHUNK_BYTES = 1 << 16;
const HEADER_NAME = /\.(h|hh|hpp|c|cpp|inc|def)$/i;

/** In pieces, since a pipe or a device does not tell its size. */
function* readChunks(path: string): Generator<Uint8Array> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(descriptor, chunk);
      if (count === 0) return;
      yield chunk.subarray(0, count);
    }
  } catch (error) {
    throw new InputError(`cannot be read: ${describeFileError(error)}`, path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function readFile(path: string, limitBytes: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (const chunk of readChunks(path)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limitBytes) throw tooLarge(path, limitBytes);
  }
  return new Uint8Array(Buffer.concat(chunks));
}

/** For a file of any length. */
export function* readLines(path: string): Generator<string> {
  let decoder: TextDecoder | undefined;
  let rest = "";
  for (const chunk of readChunks(path)) {
    decoder ??= new TextDecoder(utf16Of(chunk));
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r?\n|\r(?!$)/);
    rest = lines.pop() ?? "";
    if (rest.length > MAX_FILE_BYTES)
      throw new InputError("has a line that is far too long to be a trace's", path);
    yield* lines;
  }
  yield rest + (decoder?.decode() ?? "");
}

export function readText(path: string): string {
  return decodeText(readFile(path, MAX_TEXT_BYTES), path);
}

export async function readStandardInput(): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > MAX_TEXT_BYTES) throw tooLarge("standard input", MAX_TEXT_BYTES);
  }
  return decodeCharacters(Buffer.concat(chunks));
}

export interface ProgramFile {
  readonly program: Program;
  readonly bytes: Uint8Array;
  readonly includes: readonly Include[];
}

/** The file at `path` or, where there is none, the example of that name. */
export function readProgram(path: string, onWarning: (warning: Diagnostic) => void): ProgramFile {
  const example = existsSync(path) ? undefined : EXAMPLES.find(({ name }) => name === path);
  const bytes = example ? new TextEncoder().encode(example.text) : readFile(path, MAX_FILE_BYTES);
  const includes: Include[] = [];
  const program = loadProgram(path, bytes, {
    onWarning,
    readLocalHeader(name, from) {
      const file = readHeader(dirname(path), name, from);
      if (file) includes.push({ from, name, file });
      return file;
    },
  });
  return { program, bytes, includes };
}

/** A program reaches only source files in its own folder and below, wherever links may point. */
function readHeader(programFolder: string, name: string, includedFrom: string): SourceFile | undefined {
  const refusal = new InputError(
    `${quoted(name)} is not a header in the program's own folder, so it cannot be included`,
  );
  const wanted = join(dirname(includedFrom), name.replaceAll("\\", "/"));
  if (isAbsolute(name) || !isWithin(programFolder, wanted) || name.includes("\0")) throw refusal;

  const path = findInAnyCase(wanted);
  if (path === undefined) return undefined;
  const target = realpathSync(path);
  if (!isWithin(realpathSync(programFolder), target) || !HEADER_NAME.test(target)) throw refusal;
  return { name: path, text: readText(path) };
}

function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

/** DOS and Windows ignore letter case, so programs written there do too. */
function findInAnyCase(path: string): string | undefined {
  if (existsSync(path)) return path;
  try {
    const siblings = readdirSync(dirname(path)).map((name) => join(dirname(path), name));
    return siblings.find((sibling) => sibling.toLowerCase() === path.toLowerCase() && existsSync(sibling));
  } catch {
    return undefined;
  }
}

/** The cause of a failed file operation, in plain words. */
export function describeFileError(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const causes: Record<string, string> = {
    ENOENT: "there is no such file or folder",
    ENOTDIR: "a part of the path is not a folder",
    EISDIR: "it is a folder",
    EACCES: "permission is denied",
    EPERM: "permission is denied",
    EROFS: "the disk is read-only",
    ENOSPC: "the disk is full",
  };
  return causes[code] ?? message;
}
