/** Compiles a project's sources and links them into one program. */
import { headers, precompiledHeaders } from "virtual:firmware";
import { compile, type SourceFile } from "../compiler/index.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { cleanText, decodeText } from "../input/text.ts";
import { backupsAmong } from "./backups.ts";
import { chooseDialect, type Dialect } from "./dialect.ts";
import type { Drawer } from "./drawer.ts";
import { entryFor } from "./entry.ts";
import type { Firmware } from "./firmware.ts";
import type { Folder } from "./folder.ts";
import { findHeader, isCopyOfLibrary, isSourceOfLibrary } from "./headers.ts";
import { blameLeftOut } from "./left-out.ts";

const LIBRARY_STAND_IN = "#include <graphics.h>\n";

export interface BuildOptions {
  /** Overrides the guess. */
  readonly dialect?: Dialect;
  /** What `main` gets after the program's name. */
  readonly arguments?: readonly string[];
  /** Tried for an `#include "…"` before the folder is. */
  readLocalHeader?(name: string, includedFrom: string): SourceFile | undefined;
  onWarning?(warning: Diagnostic): void;
}

export function textOf(
  contents: Uint8Array | string,
  name: string,
  onWarning: BuildOptions["onWarning"],
): string {
  if (typeof contents !== "string") return decodeText(contents, name, onWarning);
  return cleanText(contents);
}

export function build(
  folder: Folder,
  paths: readonly string[],
  doubtful: readonly string[],
  firmware: Firmware,
  options: BuildOptions,
) {
  const onWarning = onceEach(options.onWarning);
  /** Both by the name that messages give a file. */
  const sources = new Map<string, string>();
  const pathsByName = new Map<string, string>();
  const open = (path: string): SourceFile => {
    const name = folder.label(path);
    const text = sources.get(name) ?? textOf(folder.read(path), name, onWarning);
    sources.set(name, text);
    pathsByName.set(name, path);
    return { name, text };
  };
  const readLocalHeader = (name: string, includedFrom: string) => {
    const given = options.readLocalHeader?.(name, includedFrom);
    if (given) {
      sources.set(given.name, given.text);
      return given;
    }
    if (isSourceOfLibrary(name)) return { name, text: LIBRARY_STAND_IN };
    const from = pathsByName.get(includedFrom);
    const isStandard = Object.hasOwn(headers, name.toLowerCase());
    const path = from === undefined ? undefined : findHeader(folder, name, from, isStandard);
    if (path === undefined) return undefined;
    return isCopyOfLibrary(folder, path) ? { name: folder.label(path), text: LIBRARY_STAND_IN } : open(path);
  };

  const failures = new Map<string, InputError>();
  const compiled = paths.flatMap((path) => {
    const known = new Set(sources.keys());
    try {
      return compile(open(path), { systemHeaders: headers, precompiledHeaders, onWarning, readLocalHeader });
    } catch (error) {
      if (!(error instanceof InputError && doubtful.includes(path))) throw error;
      failures.set(path, error);
      for (const name of sources.keys()) if (!known.has(name)) sources.delete(name);
      return [];
    }
  });
  const backups = backupsAmong(compiled);
  for (const { copy, original } of backups) {
    sources.delete(copy.name);
    onWarning({
      message: `is left out, as it looks like a backup copy of ${original.name}; to build it instead, leave that file out`,
      place: copy.name,
    });
  }
  const objects = compiled.filter((object) => !backups.some(({ copy }) => copy === object));
  objects.push(...entryFor(objects, options.arguments ?? []));
  const dialect = chooseDialect(sources, options.dialect, onWarning);
  const link = (drawer: Drawer) => {
    try {
      return firmware.linkProgram(objects, drawer, dialect);
    } catch (error) {
      const [failure] = failures.values();
      throw failure ?? blameLeftOut(error, folder, [...pathsByName.values()]);
    }
  };
  // Linking now, for the usual machine, is what finds a missing function.
  const usual = link("display-processor");
  for (const [path, { message, place }] of failures)
    onWarning({
      message: `${folder.label(path)} is left out, as the program links without it and it does not compile: ${message}`,
      place,
    });
  return {
    kind: "executable",
    sources,
    dialect,
    arguments: options.arguments?.length ? options.arguments : undefined,
    showsPictures: ["readimagefile", "loadBMP"].some((name) => usual.symbols.has(name)),
    link: (drawer: Drawer) => (drawer === "cpu" ? link(drawer) : usual),
  } as const;
}

/** A header that several files include would otherwise give its warnings for each. */
function onceEach(onWarning: BuildOptions["onWarning"]): (warning: Diagnostic) => void {
  const given = new Set<string>();
  return (warning) => {
    const key = JSON.stringify([warning.message, warning.place]);
    if (!given.has(key)) onWarning?.(warning);
    given.add(key);
  };
}
