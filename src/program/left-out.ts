import { MissingNameError } from "../compiler/index.ts";
import { InputError } from "../input/diagnostics.ts";
import { type Folder, filesIn, nearestTo } from "./folder.ts";
import { definesFunction, definesMain, glanceAt } from "./glance.ts";
import { isPartOfLibrary, isSource } from "./project.ts";

/** A program may be run from a directory that holds thousands. */
const MOST_SOURCES_SEARCHED = 200;

/** A linker's error, or a better one if another source in the folder has the name that it misses. */
export function blameLeftOut(error: unknown, folder: Folder, built: readonly string[]): unknown {
  if (!(error instanceof MissingNameError && error.mayBeInAnotherFile)) return error;
  const name = error.missingName;
  if (!/^[\w:~]+$/.test(name)) return error;
  // A namespace is written around a definition, where a class's name comes before it.
  const written = [name, name.replace(/^.*::/, "")].map((one) => one.replaceAll("::", String.raw`\s*::\s*`));
  const others = filesIn(folder)
    .paths.filter((path) => isSource(path) && !built.includes(path))
    .slice(0, MOST_SOURCES_SEARCHED)
    .map((path) => ({ path, text: textOrNothing(folder, path) }))
    // A file with a main of its own is another program.
    .filter(({ path, text }) => !definesMain(text) && !isPartOfLibrary(path, text));
  const homesOf = (pattern: string) =>
    others.flatMap(({ path, text }) =>
      definesFunction(text, pattern) || definesVariable(text, pattern) ? path : [],
    );
  const [home] = written.flatMap((pattern) => nearestTo(built[0], homesOf(pattern)));
  if (!home) return error;
  return new InputError(
    `'${name}' is defined in ${folder.label(home)}, which was left out of the project; name that file too, or the whole folder`,
    error.place,
  );
}

/** Only one at the start of a line is taken for a global. */
const definesVariable = (text: string, pattern: string) =>
  new RegExp(String.raw`^(?!extern|static)\w[^(){};\n]{0,200}[ *,]${pattern}\s*[=;,[]`, "m").test(text);

function textOrNothing(folder: Folder, path: string): string {
  try {
    return glanceAt(folder, path);
  } catch (error) {
    if (error instanceof InputError) return "";
    throw error;
  }
}
