import { describe, isSigned, sizeOf, type Type } from "../check/types.ts";
import {
  type FunctionInfo,
  type InlinedInfo,
  type LineRow,
  type LocalInfo,
  packLines,
  type SourcePoint,
  type Storage,
  type TypeInfo,
} from "../link/debug-format.ts";
import type { Position } from "../preprocess/token.ts";
import type { Allocation, Location } from "./allocate.ts";
import type { Assembly } from "./assembler.ts";
import type { Emitter } from "./emit.ts";
import type { Frame } from "./frame.ts";
import type { InlinedCall, Instruction, Origin, Routine } from "./ir.ts";
import { placeIfArray } from "./overruns.ts";

/** Everything that was decided about one function on its way to machine code. */
export interface CompiledFunction {
  readonly name: string;

  readonly end: Position;
  readonly routine: Routine;
  readonly allocation: Allocation;
  readonly frame: Frame;
  readonly emitter: Emitter;
  readonly assembly: Assembly;
}

/** Builds the debug information of one unit. */
export class DebugTables {
  readonly files: string[] = [];
  readonly types: TypeInfo[] = [];
  private readonly fileIndexes = new Map<string, number>();
  private readonly typeIndexes = new Map<object, number>();

  constructor(private readonly unit: { readonly inLibrary: boolean }) {}

  describeFunction(compiled: CompiledFunction): FunctionInfo {
    const { name, frame, emitter, assembly } = compiled;
    const { stages } = emitter;
    const { lines, inlined } = this.lineTable(compiled);
    const variables = this.variables(compiled);
    const unwind = {
      frameSize: frame.size,
      allocated: assembly.offsetOf(stages.allocated),
      saved: assembly.offsetOf(stages.saved),
      leaving: assembly.offsetOf(stages.leaving),
      released: assembly.offsetOf(stages.released),
      base: frame.base,
      registers: frame.saved,
      ...(frame.interrupt && { interruptedAt: frame.interrupt.mepc }),
    };
    return {
      name,
      lines,
      ...(inlined.length > 0 && { inlined }),
      ...(frame.size > 0 && { unwind }),
      ...(variables.length > 0 && { variables }),
    };
  }

  private lineTable({ end, routine, emitter, assembly }: CompiledFunction) {
    const inlined: InlinedInfo[] = [];
    const callIndexes = new Map<InlinedCall, number>();
    const pointOf = ({ source, line, column }: Position, call?: InlinedCall): SourcePoint => {
      if (call && !callIndexes.has(call))
        callIndexes.set(
          call,
          inlined.push({ functionName: call.functionName, ...pointOf(call.site.at, call.site.inlined) }) - 1,
        );
      return {
        file: this.fileIndex(source.name),
        line,
        column,
        within: (call && callIndexes.get(call)) ?? -1,
      };
    };

    const origins = new Map([[0, routine.code[0].origin]]);
    // Instructions that make no code share their point with the next, which replaces them here.
    emitter.points.forEach((point, { origin }) => {
      origins.set(point, origin);
    });
    const isFrameless = emitter.stages.saved === 0;
    const last = routine.code.findLast(({ operation }) => operation.kind !== "mark");
    const isBareReturn =
      isFrameless && last?.operation.kind === "return" && emitter.points.get(last) === emitter.epilogueStart;
    origins.set(emitter.epilogueStart, isBareReturn ? last.origin : { at: end, statement: {} });

    const rows: LineRow[] = [];
    const begun = new Set<object>();
    const addRow = (offset: number, { at, statement, inlined: call }: Origin) => {
      // A statement that begins with an inlined call has no instruction of its own there, but still takes a breakpoint.
      if (call && !begun.has(call.site.statement)) addRow(offset, call.site);
      const { file, line, column, within } = pointOf(at, call);
      rows.push({ offset, startsStatement: !begun.has(statement), file, line, column, within });
      begun.add(statement);
    };
    let previous: Origin | undefined;
    origins.forEach((origin, point) => {
      if (origin.at !== previous?.at || origin.statement !== previous.statement)
        addRow(assembly.offsetOf(point), origin);
      previous = origin;
    });
    return { lines: packLines(rows), inlined };
  }

  private variables({ routine, allocation, frame, emitter, assembly }: CompiledFunction): LocalInfo[] {
    const offsetOf = (mark: Instruction) => assembly.offsetOf(emitter.points.get(mark) ?? 0);
    const storageOf = (location: Location): Storage =>
      typeof location === "number"
        ? { register: location }
        : { frameOffset: frame.offsets.get(location) ?? 0 };
    return routine.variables
      .map(({ local, home, from, to }): LocalInfo => {
        const scope = {
          name: local.name,
          ...placeIfArray(local, this.unit),
          type: this.typeIndex(local.type),
          from: offsetOf(from),
          to: offsetOf(to),
        };
        if ("registers" in home)
          return {
            storage: home.registers.map((register) => storageOf(allocation.locations[register])),
            ...scope,
          };
        if (home.anchor?.kind === "slot") return { storage: [storageOf(home.anchor)], ...scope };
        return { storage: [storageOf(allocation.locations[home.base])], indirect: true, ...scope };
      })
      .sort((first, second) => first.from - second.from || second.to - first.to);
  }

  private fileIndex(name: string): number {
    if (!this.fileIndexes.has(name)) this.fileIndexes.set(name, this.files.push(name) - 1);
    return this.fileIndexes.get(name) ?? 0;
  }

  typeIndex(type: Type): number {
    const key = type.kind === "record" ? type.record : type;
    const index = this.typeIndexes.get(key) ?? this.types.push(this.describeType(type)) - 1;
    this.typeIndexes.set(key, index);
    return index;
  }

  private describeType(type: Type): TypeInfo {
    const common = { name: describe(type), size: sizeOf(type) };
    if (type.kind === "array") {
      return {
        kind: "array",
        ...common,
        element: this.typeIndex(type.element),
        ...(type.length !== undefined && { length: type.length }),
      };
    }
    if (type.kind === "record") {
      const members = (type.record.layout?.members ?? []).map(({ name, type, offset, bits }) => ({
        type: this.typeIndex(type),
        offset,
        ...(name && { name }),
        ...(bits && { bits }),
      }));
      return { kind: "record", members, ...common };
    }
    return {
      kind:
        type.kind === "float" || type.kind === "pointer" ? type.kind : isSigned(type) ? "signed" : "unsigned",
      ...common,
    };
  }
}
