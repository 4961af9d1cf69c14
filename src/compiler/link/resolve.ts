import { InputError, type Place } from "../../input/diagnostics.ts";
import { type Definition, LIBRARY_PREFIX, type ObjectFile } from "./object-file.ts";

const ENTRY = "_start";
export const HEAP_START = "__heap_start";

/** A definition that the program needs, with what each of its relocations refers to. */
export interface Piece {
  readonly definition: Definition;
  readonly object: ObjectFile;
  /** Undefined stands for the start of the heap. */
  readonly targets: (Piece | undefined)[];
  address: number;
}

export const startOf = (object: ObjectFile | undefined): Place => ({
  file: object?.name ?? "program",
  line: 1,
  column: 1,
});

/** Everything that can be reached from the entry point, which comes first. */
export function resolve(objects: readonly ObjectFile[], libraries: readonly ObjectFile[]): Piece[] {
  const own = new Map<ObjectFile, Map<string, Piece>>();
  const exportsOf = (files: readonly ObjectFile[]) => {
    const exported = new Map<string, Piece>();
    for (const object of files) {
      const pieces = object.definitions.map(
        (definition): Piece => ({ definition, object, targets: [], address: 0 }),
      );
      own.set(object, new Map(pieces.map((piece) => [piece.definition.name, piece])));
      for (const piece of pieces.filter(({ definition }) => definition.exported)) {
        const { name, place } = piece.definition;
        const earlier = exported.get(name);
        if (earlier)
          throw new InputError(
            `'${name}' is already defined in ${earlier.object.name}`,
            place ?? startOf(object),
          );
        exported.set(name, piece);
      }
    }
    return exported;
  };
  const [program, library] = [exportsOf(objects), exportsOf(libraries)];
  const libraryObjects = new Set(libraries);

  const find = (written: string, from: ObjectFile): Piece | undefined => {
    const name = written.replace(LIBRARY_PREFIX, "");
    const [first, second] =
      name !== written || libraryObjects.has(from) ? [library, program] : [program, library];
    const found = own.get(from)?.get(written) ?? first.get(name) ?? second.get(name);
    if (found || name === HEAP_START) return found;
    if (name === "main")
      throw new InputError(
        "the program has no function called 'main', which is where it starts",
        startOf(objects[0]),
      );
    const place = from.imports.find(([symbol]) => symbol === written)?.[1];
    throw new InputError(
      `'${name}' is used, but is not defined anywhere; check its spelling`,
      place ?? startOf(from),
    );
  };

  const entry = program.get(ENTRY) ?? library.get(ENTRY);
  if (!entry) throw new InputError(`the program has no function called '${ENTRY}'`, startOf(objects[0]));
  const needed = new Set([entry]);
  for (const { definition, object, targets } of needed) {
    for (const [, kind, symbol] of definition.relocations) {
      const target = find(symbol, object);
      if (kind === "call" && target?.definition.section !== "code") {
        throw new InputError(
          `'${symbol}' is called, but it is not a function`,
          target?.definition.place ?? definition.place ?? startOf(object),
        );
      }
      targets.push(target);
      if (target) needed.add(target);
    }
  }
  return [...needed];
}
