/** Reading the host's files, with plain words for what goes wrong. */
import { closeSync, openSync, readSync } from "node:fs";
import { InputError } from "../input/diagnostics.ts";
import {
  decodeCharacters,
  decodeText,
  MAX_FILE_BYTES,
  MAX_TEXT_BYTES,
  tooLarge,
  utf16Of,
} from "../input/text.ts";

const CHUNK_BYTES = 1 << 16;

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

export function readFile(path: string, limitBytes: number): Uint8Array {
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
