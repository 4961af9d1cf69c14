import { InputError, type Place } from "../../input/diagnostics.ts";
import { type Definition, type ObjectFile, withoutParameters } from "./object-file.ts";

/** A definition, with what each of its relocations refers to. */
export interface Piece {
  readonly definition: Definition;
  readonly object: ObjectFile;
  /** Undefined stands for the start of the heap. */
  readonly targets: (Piece | undefined)[];
  address: number;
}

export const pieceOf = (definition: Definition, object: ObjectFile): Piece => ({
  definition,
  object,
  targets: [],
  address: 0,
});

export const startOf = (object: ObjectFile | undefined): Place => ({
  file: object?.name ?? "program",
  line: 1,
  column: 1,
});

const strengthOf = ({ definition: { merges } }: Piece): number =>
  ["tentative", "shared", undefined].indexOf(merges);

/** The names that a set of objects, the program or the library, offers to others. */
export class Exports {
  private readonly pieces = new Map<string, Piece>();
  /** C++ functions, by the names that they would have in C. */
  private readonly overloads = new Map<string, Set<string>>();
  /** Objects that have not been looked into, by the names that they offer. */
  private readonly offers = new Map<string, ObjectFile[]>();
  private readonly opened = new Set<ObjectFile>();

  constructor(objects: readonly ObjectFile[]) {
    for (const object of objects) {
      if (!object.offers) this.open(object);
      object.offers?.forEach((name) => {
        this.offers.set(name, this.offers.get(name)?.concat(object) ?? [object]);
      });
    }
  }

  private readonly open = (object: ObjectFile): void => {
    if (this.opened.has(object)) return;
    this.opened.add(object);
    for (const definition of object.definitions.filter(({ exported }) => exported))
      this.add(pieceOf(definition, object));
  };

  private add(piece: Piece): void {
    const { name } = piece.definition;
    const earlier = this.pieces.get(name);
    this.pieces.set(name, earlier ? merge(earlier, piece) : piece);
    const plain = withoutParameters(name);
    if (plain !== name) this.overloads.set(plain, (this.overloads.get(plain) ?? new Set<string>()).add(name));
  }

  /** C and C++ find each other's functions without `extern "C"`, unless there are overloads to choose from. */
  find(name: string): Piece | undefined {
    const plain = withoutParameters(name);
    this.offers.get(plain)?.forEach(this.open);
    const found = this.pieces.get(name) ?? this.pieces.get(plain);
    if (found || plain !== name) return found;
    const overloads = this.overloadsOf(name);
    return overloads.length === 1 ? this.pieces.get(overloads[0]) : undefined;
  }

  overloadsOf(name: string): string[] {
    return [...(this.overloads.get(withoutParameters(name)) ?? [])];
  }
}

/** Of two definitions of one name, the one to keep. */
function merge(earlier: Piece, later: Piece): Piece {
  const [kept, dropped] = strengthOf(later) > strengthOf(earlier) ? [later, earlier] : [earlier, later];
  const { merges, section, size } = dropped.definition;
  if (!merges || section !== kept.definition.section) throw doubleDefinition(earlier, later);
  if (section === "code" || size <= kept.definition.size) return kept;
  // Code in the other file counts on the larger size.
  return pieceOf({ ...kept.definition, size, alignment: dropped.definition.alignment }, kept.object);
}

function doubleDefinition(earlier: Piece, later: Piece): InputError {
  const { name, place, section } = later.definition;
  const remedy =
    section === "code"
      ? "mark it 'inline', or move it to one file"
      : "declare it 'extern' here, and define it in one file";
  const isInHeader =
    place && place.file !== later.object.name && place.file === earlier.definition.place?.file;
  const message = isInHeader
    ? `'${name}' is defined in both ${earlier.object.name} and ${later.object.name}, which include this; ${remedy}`
    : `'${name}' is already defined in ${earlier.object.name}`;
  return new InputError(message, place ?? startOf(later.object));
}
