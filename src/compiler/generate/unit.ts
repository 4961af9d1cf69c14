import type { Place } from "../../input/diagnostics.ts";
import type { FunctionDefinition, Global } from "../check/tree.ts";
import { alignmentOf, type FunctionType, sizeOf, type Type } from "../check/types.ts";
import { LIMITS } from "../limits.ts";
import { fitsImmediate } from "../link/immediates.ts";
import { type Definition, LIBRARY_PREFIX, type ObjectFile, type Relocation } from "../link/object-file.ts";
import { packBytes } from "../link/packing.ts";
import type { CompileOptions } from "../options.ts";
import { fail, type Position, placeOf } from "../preprocess/token.ts";
import type { UnitContext } from "./activation.ts";
import { allocateRegisters } from "./allocate.ts";
import { TOO_MUCH_CODE } from "./builder.ts";
import { DebugTables } from "./debug-tables.ts";
import { Emitter } from "./emit.ts";
import { layOutFrame } from "./frame.ts";
import { lowerFunction } from "./lower-statement.ts";
import { optimise } from "./optimise.ts";
import { placeIfArray, roomAfter } from "./overruns.ts";

/** Intermediate code shrinks on its way to machine code, but not by this much. */
const MOST_INSTRUCTIONS = LIMITS.codeBytes / 2;
/** A line that is longer than this is not worth storing with every name that it defines. */
const LONGEST_KEPT_LINE = 500;

const isDefined = (global: Global) => Boolean(global.definition || global.data || global.tentative);
const isExported = (global: Global) => global.external && !global.inlineOnly && !global.displaced;

function mergingOf({ shared, unique, data, definition }: Global): Pick<Definition, "merges"> {
  if (shared) return { merges: "shared" };
  return unique || data || definition ? {} : { merges: "tentative" };
}

/** Tells apart the types that are not passed alike. */
function passingOf({ result, parameters = [], variadic }: FunctionType): string {
  const way = (type: Type) =>
    type.kind === "float" || type.kind === "record" || sizeOf(type) > 4 ? type.kind + sizeOf(type) : "word";
  return [...[result, ...parameters].map(way), variadic].join();
}

/** Generates what a unit exports, and whatever else that turns out to need. */
export function generate(name: string, linked: Iterable<Global>, options: CompileOptions): ObjectFile {
  return new UnitGenerator(options.library ?? false, !options.stripVariables).generate(name, linked);
}

class UnitGenerator implements UnitContext {
  private readonly symbols = new Map<Global, string>();
  private readonly constants = new Map<string, string>();
  private readonly definitions: Definition[] = [];
  private readonly tables = new DebugTables(this);
  instructionsLeft = MOST_INSTRUCTIONS;

  constructor(
    readonly inLibrary: boolean,
    readonly keepsVariables: boolean,
  ) {}

  generate(name: string, linked: Iterable<Global>): ObjectFile {
    for (const global of linked)
      if (global.initialiser || (isDefined(global) && isExported(global))) this.symbolFor(global);
    const imports: [string, Place][] = [];
    // The map grows while it is walked.
    for (const [global, symbol] of this.symbols) {
      if (global.definition) this.defineFunction(global, symbol, global.definition);
      else if (isDefined(global)) this.defineObject(global, symbol);
      else if (!this.inLibrary) imports.push([symbol, briefPlace(global.firstUse ?? global.at)]);
    }
    const passing = [...this.symbols].flatMap(([{ type, external, shared }, symbol]) =>
      type.kind === "function" && type.parameters && external && !shared ? [[symbol, passingOf(type)]] : [],
    );
    const { files, types } = this.tables;
    return {
      name,
      definitions: this.definitions,
      imports,
      ...(!this.inLibrary && { passing: Object.fromEntries(passing) }),
      unit: { inLibrary: this.inLibrary, files, types },
    };
  }

  symbolFor(global: Global): string {
    const name = global.linkName ?? global.name;
    const isPrivate = isDefined(global) && !isExported(global);
    const symbol =
      this.symbols.get(global) ??
      (isPrivate ? `${name}.${this.symbols.size}` : global.displaced ? LIBRARY_PREFIX + name : name);
    this.symbols.set(global, symbol);
    return symbol;
  }

  constantFor(bytes: Uint8Array): string {
    const key = bytes.join();
    const known = this.constants.get(key);
    if (known) return known;
    const name = `#${this.constants.size}`;
    this.constants.set(key, name);
    const size = bytes.length;
    this.definitions.push({
      name,
      exported: false,
      section: "constant",
      size,
      alignment: size,
      contents: packBytes(bytes),
      relocations: [],
    });
    return name;
  }

  private identify(global: Global, name: string) {
    return {
      name,
      exported: isExported(global),
      ...(isExported(global) && mergingOf(global)),
      ...(global.initialiser && { initialiser: true }),
      ...(global.name && !this.inLibrary && { place: briefPlace(global.at) }),
    };
  }

  private defineObject(global: Global, symbol: string): void {
    const { name, type, data, owner } = global;
    const isVisible = name !== "" && this.keepsVariables;
    this.definitions.push({
      section: "data",
      ...this.identify(global, symbol),
      size: Math.max(sizeOf(type), data?.bytes.length ?? 0) + roomAfter(global, this),
      alignment: alignmentOf(type),
      contents: data ? packBytes(data.bytes) : [],
      relocations: Array.from(
        data?.pointers ?? [],
        ([offset, address]): Relocation => [offset, "word", this.symbolFor(address.symbol), address.offset],
      ),
      ...(isVisible && {
        variable: {
          name,
          type: this.tables.typeIndex(type),
          ...(owner && { owner }),
          ...placeIfArray(global, this),
        },
      }),
    });
  }

  private defineFunction(global: Global, symbol: string, definition: FunctionDefinition): void {
    const { name, at } = global;
    const routine = lowerFunction(this, global, definition);
    this.instructionsLeft -= routine.code.length;
    optimise(routine);
    const allocation = allocateRegisters(routine);
    const frame = layOutFrame(symbol, routine, allocation, global.interrupt ?? false);
    if (frame.size > LIMITS.objectBytes) fail(at, `the variables of '${name}' do not fit in memory`);
    // A larger frame would take a register to make, before any has been saved.
    if (frame.interrupt && !fitsImmediate(frame.size))
      fail(at, "the variables of an interrupt handler must take under 2 KiB");
    const emitter = new Emitter(symbol, routine, allocation, frame);
    const assembly = emitter.out.finish();
    const { bytes, relocations } = assembly;
    if (bytes.length > LIMITS.codeBytes) fail(at, TOO_MUCH_CODE);

    this.definitions.push({
      section: "code",
      ...this.identify(global, symbol),
      size: bytes.length,
      alignment: 4,
      contents: packBytes(bytes),
      relocations,
      function: this.tables.describeFunction({
        name,
        end: definition.end,
        routine,
        allocation,
        frame,
        emitter,
        assembly,
      }),
    });
    for (const [index, labels] of emitter.tables.entries()) {
      this.definitions.push({
        name: `${symbol}/${index}`,
        exported: false,
        section: "constant",
        size: 4 * labels.length,
        alignment: 4,
        contents: [],
        relocations: labels.map((label, entry) => [4 * entry, "word", symbol, assembly.offsetOfLabel(label)]),
      });
    }
  }
}

function briefPlace(at: Position): Place {
  const place = placeOf(at);
  const { file, line, column, lineText = "" } = place;
  return lineText.length > LONGEST_KEPT_LINE ? { file, line, column } : place;
}
