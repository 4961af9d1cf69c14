import { library } from "virtual:firmware/library";
import { compile, link, type SourceFile } from "../compiler/index.ts";
import { assemble } from "../display-file/assembler.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { cleanText, decodeText, tooLarge } from "../input/text.ts";
import { SYSTEM_MEMORY } from "../machine/memory-map.ts";
import { isElf, loadElf } from "./elf/index.ts";
import type { Program } from "./program.ts";

export const MAX_FILE_BYTES = 32 * 1024 * 1024;

export interface LoadOptions {
  /** Finds the file of an `#include "…"`. Without it, a program has only the library's headers. */
  readLocalHeader?(name: string, includedFrom: string): SourceFile | undefined;
  onWarning?(warning: Diagnostic): void;
}

/** Builds a program from a file's contents. An ELF is known by its first bytes, the rest by `name`'s ending. */
export function loadProgram(name: string, contents: Uint8Array | string, options: LoadOptions = {}): Program {
  if (contents.length > MAX_FILE_BYTES) throw tooLarge(name, MAX_FILE_BYTES);
  const extension = /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase();
  if (typeof contents !== "string" && (isElf(contents) || extension === "elf")) {
    return { kind: "executable", name, executable: loadElf(contents, name), sources: new Map() };
  }
  const readText = () => (typeof contents === "string" ? cleanText(contents) : decodeText(contents, name));
  switch (extension) {
    case "df":
      return { kind: "display-file", name, displayFile: assemble(readText(), name, options.onWarning) };
    case "c":
    case "cpp":
      return compileProgram({ name, text: readText() }, options);
    default:
      throw new InputError(
        "Flyback runs display files (.df), C programs (.c) and RISC-V ELF executables",
        name,
      );
  }
}

function compileProgram(source: SourceFile, { readLocalHeader, onWarning }: LoadOptions): Program {
  const sources = new Map([[source.name, source.text]]);
  const object = compile(source, {
    systemHeaders: library.headers,
    onWarning,
    readLocalHeader(name, includedFrom) {
      const header = readLocalHeader?.(name, includedFrom);
      if (header) sources.set(header.name, header.text);
      return header;
    },
  });
  return {
    kind: "executable",
    name: source.name,
    executable: link([object], library.objects, SYSTEM_MEMORY),
    sources,
  };
}
