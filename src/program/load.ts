import { headers } from "virtual:firmware";
import { compile, type SourceFile } from "../compiler/index.ts";
import { assemble } from "../display-file/assembler.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { cleanText, decodeCharacters, decodeText, MAX_FILE_BYTES, tooLarge } from "../input/text.ts";
import { isElf, loadElf } from "./elf/index.ts";
import { type Drawer, type Firmware, STANDARD_FIRMWARE } from "./firmware.ts";
import type { Program } from "./program.ts";

export interface LoadOptions {
  /** Finds the file of an `#include "…"`. Without it, a program has only the library's headers. */
  readLocalHeader?(name: string, includedFrom: string): SourceFile | undefined;
  onWarning?(warning: Diagnostic): void;
  readonly firmware?: Firmware;
}

/** Builds a program from a file's contents. An ELF is known by its first bytes, the rest by `name`'s ending. */
export function loadProgram(name: string, contents: Uint8Array | string, options: LoadOptions = {}): Program {
  if (contents.length > MAX_FILE_BYTES) throw tooLarge(name, MAX_FILE_BYTES);
  const extension = /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase();
  const common = {
    name,
    firmware: options.firmware ?? STANDARD_FIRMWARE,
    sources: new Map<string, string>(),
  };
  if (typeof contents !== "string" && (isElf(contents) || extension === "elf")) {
    const executable = loadElf(contents, name);
    return { ...common, kind: "executable", link: () => executable };
  }
  const readText = () => (typeof contents === "string" ? cleanText(contents) : decodeText(contents, name));
  switch (extension) {
    case "df":
      return { ...common, kind: "display-file", displayFile: assemble(readText(), name, options.onWarning) };
    case "c":
    case "cc":
    case "cpp":
      return { ...common, ...compileProgram({ name, text: readText() }, common.firmware, options) };
    case "tek":
    case "plt":
      return { ...common, kind: "tektronix", stream: readStream(contents) };
    default:
      throw new InputError(
        "Flyback runs display files (.df), C and C++ programs (.c, .cpp), Tektronix streams (.tek, .plt) and RISC-V ELF executables",
        name,
      );
  }
}

function compileProgram(source: SourceFile, firmware: Firmware, { readLocalHeader, onWarning }: LoadOptions) {
  const sources = new Map([[source.name, source.text]]);
  const object = compile(source, {
    systemHeaders: headers,
    onWarning,
    readLocalHeader(name, includedFrom) {
      const header = readLocalHeader?.(name, includedFrom);
      if (header) sources.set(header.name, header.text);
      return header;
    },
  });
  // Linking now, for the usual machine, is what finds a missing function.
  const usual = firmware.linkProgram([object], "display-processor");
  const link = (drawer: Drawer) => (drawer === "cpu" ? firmware.linkProgram([object], drawer) : usual);
  return { kind: "executable", sources, link } as const;
}

/** A stream is bytes, line ends and all. But a shell's `>` may have saved it with a byte-order mark, or as UTF-16. */
function readStream(contents: Uint8Array | string): Uint8Array {
  if (typeof contents === "string") return new TextEncoder().encode(contents);
  const mark = contents.subarray(0, 2).join();
  return ["239,187", "255,254", "254,255"].includes(mark)
    ? new TextEncoder().encode(decodeCharacters(contents))
    : contents;
}
