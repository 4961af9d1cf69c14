import { InputError } from "../../input/diagnostics.ts";
import { Exports, type Piece, pieceOf, startOf } from "./exports.ts";
import { insteadOfMain, missingName } from "./missing-name.ts";
import { LIBRARY_PREFIX, type ObjectFile } from "./object-file.ts";

const ENTRY = "_start";
export const HEAP_START = "__heap_start";
/** The routines that make each C++ file's globals, in a list that ends with a null pointer. */
const INITIALISERS = "__initialisers";

/** Everything that can be reached from the entry point, which comes first. */
export function resolve(objects: readonly ObjectFile[], libraries: readonly ObjectFile[]): Piece[] {
  const [program, library] = [new Exports(objects), new Exports(libraries)];
  const unexported = new Unexported();
  const initialisers = [...objects, ...libraries].flatMap((object) =>
    object.offers
      ? []
      : [...unexported.in(object).values()].filter(({ definition }) => definition.initialiser),
  );
  const libraryObjects = new Set(libraries);

  const entry = program.find(ENTRY) ?? library.find(ENTRY);
  if (!entry) throw new InputError(`the program has no function called '${ENTRY}'`, startOf(objects[0]));
  const initialiserList = listOf(initialisers, entry.object);

  const find = (written: string, from: ObjectFile): Piece | undefined => {
    if (written === INITIALISERS) return initialiserList;
    const own = unexported.in(from).get(written);
    if (own) return own;
    const name = written.replace(LIBRARY_PREFIX, "");
    const nearest =
      name !== written || libraryObjects.has(from)
        ? (library.find(name) ?? program.find(name))
        : (program.find(name) ?? library.find(name));
    // Compiled parts of the C++ library have their own copy of `cout` and the like, which yields to the program's.
    const found = nearest?.definition.merges === "shared" ? (program.find(name) ?? nearest) : nearest;
    const place = () => from.imports.find(([symbol]) => symbol === written)?.[1] ?? startOf(from);
    if (found && found.definition.name !== name && !arePassedAlike(from, written, found))
      throw new InputError(
        `'${name}' does not match the function of that name in ${found.object.name}`,
        place(),
      );
    if (found || name === HEAP_START) return found;
    if (name === "main")
      throw new InputError(
        `the program has no function called 'main', which is where it starts${insteadOfMain(objects)}`,
        startOf(objects[0]),
      );
    const mismatch = amongOverloads(name, program.overloadsOf(name));
    throw mismatch ? new InputError(mismatch, place()) : missingName(name, place(), from, objects);
  };

  const needed = new Set([entry]);
  for (const piece of needed) {
    const { definition, object, targets } = piece;
    definition.relocations.forEach(({ 1: kind, 2: symbol }, index) => {
      const target = piece === initialiserList ? initialisers[index] : find(symbol, object);
      if (kind === "call" && target?.definition.section !== "code") {
        throw new InputError(
          `'${symbol}' is called, but it is not a function`,
          target?.definition.place ?? definition.place ?? startOf(object),
        );
      }
      targets.push(target);
      if (target) needed.add(target);
    });
  }
  return [...needed];
}

/** What each object keeps to itself. Most of the library's objects are never asked. */
class Unexported {
  private readonly known = new Map<ObjectFile, Map<string, Piece>>();

  in(object: ObjectFile): ReadonlyMap<string, Piece> {
    return this.known.get(object) ?? this.gather(object);
  }

  private gather(object: ObjectFile): Map<string, Piece> {
    const pieces = new Map<string, Piece>();
    object.definitions.forEach((definition) => {
      if (!definition.exported) pieces.set(definition.name, pieceOf(definition, object));
    });
    this.known.set(object, pieces);
    return pieces;
  }
}

function arePassedAlike(from: ObjectFile, symbol: string, { object, definition }: Piece): boolean {
  const ways = [from.passing?.[symbol], object.passing?.[definition.name]];
  return ways.some((way) => typeof way !== "string") || ways[0] === ways[1];
}

function listOf(routines: readonly Piece[], object: ObjectFile): Piece {
  return pieceOf(
    {
      name: INITIALISERS,
      exported: false,
      section: "constant",
      size: 4 * (routines.length + 1),
      alignment: 4,
      contents: [],
      relocations: routines.map(({ definition }, index) => [4 * index, "word", definition.name, 0]),
    },
    object,
  );
}

/** The message for a missing function, if the program has others of its name. */
function amongOverloads(name: string, overloads: readonly string[]): string | undefined {
  if (overloads.length === 0) return undefined;
  const listed = overloads.map((overload) => `'${overload}'`);
  return name.includes("(")
    ? `'${name}' is declared but not defined; there is only ${listed.join(" and ")}`
    : `'${name}' could be ${listed.join(" or ")}; declare the one that C calls as extern "C"`;
}
