import type { SourceFrame } from "../../base/executable.ts";
import {
  type Declared,
  type FunctionInfo,
  type InlinedInfo,
  type LineRow,
  type SourcePoint,
  type Storage,
  type TypeInfo,
  unpackLines,
} from "./debug-format.ts";
import type { Placement, ProgramTables } from "./image.ts";

export type PlacedFunction = FunctionInfo & Placement;

export interface Variable {
  readonly name: string;
  readonly type: TypeInfo;
  /** The table that `type` refers to for its elements and members. */
  readonly types: readonly TypeInfo[];
  readonly storage: readonly Storage[];
  readonly indirect?: boolean;
  readonly declared?: Declared;
}

/** The last item that is not past the one sought, in a list that is in order. */
function lastUpTo<Item>(items: readonly Item[], isPast: (item: Item) => boolean): Item | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low > 0 ? items[low - 1] : undefined;
}

/** Answers a debugger's questions about a linked program. */
export class DebugInfo {
  private readonly rows = new Map<PlacedFunction, readonly LineRow[]>();

  constructor(readonly image: ProgramTables) {}

  functionAt(address: number): PlacedFunction | undefined {
    const found = lastUpTo(this.image.functions, (candidate) => candidate.address > address);
    return found && address < found.address + found.size ? found : undefined;
  }

  /** Where an instruction came from: one place, and then one more for each inlined call that it is inside. */
  locate(address: number): SourceFrame[] {
    const owner = this.functionAt(address);
    if (!owner) return [{ address, inLibrary: false }];
    const unit = this.image.units[owner.unit];
    const frames: SourceFrame[] = [];
    let point: SourcePoint | undefined = lastUpTo(
      this.rowsOf(owner),
      (row) => owner.address + row.offset > address,
    );
    while (point) {
      const call: InlinedInfo | undefined = owner.inlined?.[point.within];
      const file = unit.files[point.file];
      const functionName = call?.functionName ?? owner.name;
      frames.push({
        address,
        functionName,
        file,
        line: point.line,
        column: point.column,
        inLibrary: unit.inLibrary || file.startsWith("<"),
      });
      point = call;
    }
    return frames;
  }

  /** The first instruction of each statement on a line, which is where its breakpoints go. */
  addressesOf(file: string, line: number): number[] {
    return this.image.functions.flatMap((owner) => {
      const index = this.image.units[owner.unit].files.indexOf(file);
      if (index < 0) return [];
      return this.rowsOf(owner)
        .filter((row) => row.startsStatement && row.file === index && row.line === line)
        .map((row) => owner.address + row.offset);
    });
  }

  /** The parameters and local variables in scope, static ones included, but not any that another hides. */
  variablesAt(address: number): Variable[] {
    const owner = this.functionAt(address);
    if (!owner) return [];
    const { types } = this.image.units[owner.unit];
    const offset = address - owner.address;
    const statics = this.staticVariables(
      (global) => global.unit === owner.unit && global.owner === owner.name,
    );
    const locals = (owner.variables ?? [])
      .filter(({ from, to }) => offset >= from && offset < to)
      .map(({ name, type, storage, indirect, declared }) => ({
        name,
        type: types[type],
        types,
        storage,
        indirect,
        declared,
      }));
    return [...new Map([...statics, ...locals].map((variable) => [variable.name, variable])).values()];
  }

  globals(): Variable[] {
    return this.staticVariables((global) => global.owner === undefined);
  }

  private staticVariables(isWanted: (global: ProgramTables["globals"][number]) => boolean): Variable[] {
    return this.image.globals.filter(isWanted).map(({ name, type, unit, address, declared }) => {
      const { types } = this.image.units[unit];
      return { name, type: types[type], types, storage: [{ address }], declared };
    });
  }

  private rowsOf(owner: PlacedFunction): readonly LineRow[] {
    const rows = this.rows.get(owner) ?? unpackLines(owner.lines);
    this.rows.set(owner, rows);
    return rows;
  }
}
