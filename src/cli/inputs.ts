/** All that the command line reads from the host. */
import { closeSync, existsSync, openSync, readdirSync, readSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import type { SourceFile } from "../compiler/index.ts";
import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import { decodeCharacters, decodeText, MAX_FILE_BYTES, MAX_TEXT_BYTES, tooLarge } from "../input/text.ts";
import type { Include } from "../program/bundle.ts";
import { EXAMPLES } from "../program/examples.ts";
import { loadProgram } from "../program/load.ts";
import type { Program } from "../program/program.ts";
import { describeFileError, warn } from "./messages.ts";

const CHUNK_BYTES = 1 << 16;
const HEADER_NAME = /\.(h|hh|hpp|c|cpp|inc|def)$/i;

/** In pieces, since a pipe or a device does not tell its size. */
export function readFile(path: string, limitBytes: number): Uint8Array {
  const chunks: Buffer[] = [];
  let length = 0;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    while (length <= limitBytes && chunks.at(-1)?.length !== 0) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(descriptor, chunk);
      chunks.push(chunk.subarray(0, count));
      length += count;
    }
  } catch (error) {
    throw new InputError(`cannot be read: ${describeFileError(error)}`, path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (length > limitBytes) throw tooLarge(path, limitBytes);
  return new Uint8Array(Buffer.concat(chunks));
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
export function readProgram(path: string): ProgramFile {
  const example = existsSync(path) ? undefined : EXAMPLES.find(({ name }) => name === path);
  const bytes = example ? new TextEncoder().encode(example.text) : readFile(path, MAX_FILE_BYTES);
  const includes: Include[] = [];
  const program = loadProgram(path, bytes, {
    onWarning: warn,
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
