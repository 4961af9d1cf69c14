/** From a user's files to a program. */
import { assemble } from "../display-file/assembler.ts";
import { isDump } from "../dump/formats.ts";
import { InputError } from "../input/diagnostics.ts";
import { MAX_FILE_BYTES, tooLarge } from "../input/text.ts";
import { type BuildOptions, build, textOf } from "./build.ts";
import { isZip } from "./bundle.ts";
import { DataFiles } from "./data-files.ts";
import { type DumpLoadOptions, loadDump, openContents } from "./dump.ts";
import { isElf, loadElf } from "./elf/index.ts";
import { type Firmware, STANDARD_FIRMWARE } from "./firmware.ts";
import { directoriesAround, joinPath } from "./folder.ts";
import { definesMain, glanceAt } from "./glance.ts";
import type { Program } from "./program.ts";
import { folderFor, isHeader, isSource, type Project, sourcesIn } from "./project.ts";
import { readStream } from "./stream.ts";
import { projectInZip } from "./zip/index.ts";

export interface LoadOptions extends BuildOptions, DumpLoadOptions {
  readonly firmware?: Firmware;
}

/** Builds a program from one file's contents. */
export function loadProgram(name: string, contents: Uint8Array | string, options: LoadOptions = {}): Program {
  return loadProject({ name, files: new Map([[name, contents]]), sources: [name] }, options);
}

/** An ELF is known by its first bytes, and the rest by the endings of their names. */
export function loadProject(project: Project, options: LoadOptions = {}): Program {
  const folder = folderFor(project);
  const given = project.sources?.map((name) => joinPath("", name));
  // `*.cpp *.h` is a usual way to name a project.
  const named = given?.some(isSource) ? given.filter((path) => !isHeader(path)) : given;
  const paths = [...new Set(named ?? sourcesIn({ ...project, files: folder }))];
  if (paths.length === 0) throw new InputError("has no source to build", project.name);
  const [first] = paths;
  const name = folder.label(first);
  const contents = folder.read(first);
  if (paths.length === 1 && isZip(first))
    return loadProject(projectInZip(contents, name, options.onWarning), options);
  if (paths.length === 1 && isDump(name, openContents(contents)))
    return loadDump(name, openContents(contents), options);
  if (options.map !== undefined)
    options.onWarning?.({ message: "is not a dump, so it has no signals to map", place: name });
  if (contents.length > MAX_FILE_BYTES) throw tooLarge(name, MAX_FILE_BYTES);
  const firmware = options.firmware ?? STANDARD_FIRMWARE;
  const main = (paths.length > 1 && paths.find((path) => definesMain(glanceAt(folder, path)))) || first;
  const files = new DataFiles(folder, directoriesAround(main));
  const common = { name: project.name, firmware, files, sources: new Map<string, string>() };

  const isExecutable = typeof contents !== "string" && (isElf(contents) || /\.elf$/i.test(name));
  if (paths.every(isSource) && !isExecutable)
    return { ...common, ...build(folder, paths, project.doubtful ?? [], firmware, options) };
  if (paths.length > 1)
    throw new InputError(
      "only C and C++ files go together as one program; a data file in its folder need not be named, and arguments follow --",
      folder.label(paths.find((path) => !isSource(path)) ?? first),
    );
  if (options.arguments?.length || options.dialect)
    options.onWarning?.({ message: "is not C or C++, so it takes no arguments and no dialect", place: name });

  if (isExecutable) {
    const executable = loadElf(contents, name);
    return { ...common, kind: "executable", link: () => executable };
  }
  if (/\.df$/i.test(name))
    return {
      ...common,
      kind: "display-file",
      displayFile: assemble(textOf(contents, name, options.onWarning), name, options.onWarning),
    };
  if (/\.(tek|plt)$/i.test(name))
    return { ...common, kind: "tektronix", stream: readStream(contents, name, options.onWarning) };
  throw new InputError(
    "Flyback runs display files (.df), C and C++ programs (.c, .cpp), Tektronix streams (.tek, .plt), RISC-V ELF executables and simulators' dumps (.vcd, .vcd.gz)",
    name,
  );
}
