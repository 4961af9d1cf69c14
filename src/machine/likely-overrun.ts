/** Looks, after a fault, for the array that the program most likely ran outside of. Nothing here is certain. */

import {
  type Declared,
  type LocalInfo,
  ROOM_AFTER_ARRAY,
  type TypeInfo,
} from "../compiler/link/debug-format.ts";
import type { DebugInfo, PlacedFunction, Variable } from "../compiler/link/debug-info.ts";
import { readVariable, type StoppedProcessor } from "../compiler/link/read-variable.ts";
import { type CallFrame, callFrames } from "../compiler/link/unwind.ts";
import type { Fault } from "../cpu/index.ts";
import type { Place } from "../input/diagnostics.ts";

const FRAMES_SEARCHED = 16;
const RA = 1;
const SP = 2;
/** `jalr zero, ra`, and the low bits of `jal ra, …`. */
const RETURN = 0x0000_8067;
const CALL = 0x0ef;
/** How much of the end of the room after an array is looked at. */
const WORDS_SAMPLED = 16;

/** An array, or a struct that holds one. */
interface Suspect {
  readonly name: string;
  readonly type: TypeInfo;
  readonly declared?: Declared;
  readonly address: number;
}

/** The end of a fault's message, or nothing. `place` is the line of the user's that led to the fault. */
export function likelyOverrun(
  debug: DebugInfo,
  processor: StoppedProcessor,
  fault: Fault,
  place?: Place,
): string {
  const suspect = new Scene(debug, processor).suspectFor(fault, place);
  if (!suspect) return "";
  const { name, type, declared } = suspect;
  const what = type.kind === "array" ? `the array '${name}'` : `an array in '${name}'`;
  const size = type.size === 0 ? "of variable length" : `${type.name}, ${type.size} bytes`;
  const file = declared?.file === place?.file ? "" : ` of ${declared?.file}`;
  return `; the program probably ran outside ${what} (${size}${declared ? `, declared on line ${declared.line}${file}` : ""})`;
}

function holdsArray(type: TypeInfo, types: readonly TypeInfo[], seen = new Set<TypeInfo>()): boolean {
  if (type.kind !== "record" || seen.has(type)) return type.kind === "array";
  seen.add(type);
  return type.members.some((member) => holdsArray(types[member.type], types, seen));
}

/** The machine as the fault left it. */
class Scene {
  private readonly frames: readonly CallFrame[];
  private readonly ownFrames: readonly CallFrame[];

  constructor(
    private readonly debug: DebugInfo,
    private readonly processor: StoppedProcessor,
  ) {
    this.frames = callFrames(debug, processor, FRAMES_SEARCHED);
    this.ownFrames = this.frames.filter(({ address }) =>
      debug.locate(address).some(({ inLibrary }) => !inLibrary),
    );
  }

  suspectFor({ kind, pc }: Fault, place?: Place): Suspect | undefined {
    if (kind === "stack-overflow" || kind === "breakpoint") return undefined;
    const { debug, processor } = this;
    const current = debug.functionAt(pc);
    if (current && processor.peekWord(pc) === RETURN)
      return this.belowFrameOf(current, processor.x[SP] - (current.unwind?.frameSize ?? 0));
    const isAccess = kind === "wild-read" || kind === "wild-write" || kind === "write-to-code";
    return (
      (isAccess && place ? this.usedAt(place) : undefined) ?? this.overflowing() ?? this.belowDamagedFrame()
    );
  }

  /** The array that is being indexed at `place`, or that a library function called there has overrun. */
  private usedAt({ lineText = "", column }: Place): Suspect | undefined {
    if (lineText[column - 1] === "[") {
      const indexed = /(\w+)(?:\s*\.\s*\w+|\s*\[[^\]]*\])*\s*$/.exec(
        lineText.slice(0, column - 1).slice(-200),
      );
      return indexed ? this.named(indexed[1]) : undefined;
    }
    const given = (lineText.slice(column - 1).match(/\w+/g) ?? [])
      .slice(0, 20)
      .flatMap((name) => this.named(name) ?? []);
    return given.find((suspect) => this.isRoomFilled(suspect));
  }

  /** The array of this name in the innermost function, or that a pointer of this name points into. */
  private named(name: string): Suspect | undefined {
    const frame = this.ownFrames.at(0);
    if (!frame) return undefined;
    const variable = [...this.debug.variablesAt(frame.address), ...this.debug.globals()].find(
      (candidate) => candidate.name === name,
    );
    if (variable?.type.kind !== "pointer") return variable && this.suspects([variable], frame).at(0);
    const target = Number(readVariable(variable, frame, this.processor));
    return this.alive(this.ownFrames).find(
      ({ address, type }) => target >= address && target <= address + type.size,
    );
  }

  /**
   * The lowest array whose room has been written to its end. Only for globals and the variables of `main` is that
   * telling, as other frames lie where earlier calls have been.
   */
  private overflowing(): Suspect | undefined {
    const ofMain = this.ownFrames.filter(({ address }) => this.debug.functionAt(address)?.name === "main");
    return this.alive(ofMain)
      .sort((first, second) => first.address - second.address)
      .find((suspect) => this.isRoomFilled(suspect));
  }

  /** A backtrace ends early at a function whose return address has been overwritten. */
  private belowDamagedFrame(): Suspect | undefined {
    const last = this.frames[this.frames.length - 1];
    const owner = this.debug.functionAt(last.address);
    const savedAt = owner?.unwind?.registers.find(([register]) => register === RA)?.[1];
    if (!owner || savedAt === undefined || !this.ownFrames.includes(last)) return undefined;
    const isIntact = this.debug.functionAt(this.processor.peekWord(last.base + savedAt) ?? 0);
    return isIntact ? undefined : this.belowFrameOf(owner, last.base);
  }

  /** What lay just below a frame's saved registers: an array of a function that it called, or one of variable length. */
  private belowFrameOf(owner: PlacedFunction, base: number): Suspect | undefined {
    const ofCallees = this.calledBy(owner).flatMap((callee) =>
      this.everIn(callee, base - (callee.unwind?.frameSize ?? 0)),
    );
    const own = this.everIn(owner, base);
    return (
      ofCallees.find((suspect) => this.isRoomFilled(suspect)) ??
      own.find(({ type }) => type.size === 0) ??
      ofCallees.at(0) ??
      own.at(0)
    );
  }

  /** The last call first, as its frame is the likeliest to be what is left on the stack. */
  private calledBy({ address, size }: PlacedFunction): PlacedFunction[] {
    const callees = new Set<PlacedFunction | undefined>();
    for (let at = address + size - 4; at >= address; at -= 4) {
      const word = this.processor.peekWord(at) ?? 0;
      if ((word & 0xfff) === CALL) callees.add(this.debug.functionAt(at + jumpOffset(word)));
    }
    return [...callees].filter((callee) => callee !== undefined);
  }

  /** A function's arrays in any of its scopes, from the lowest, had its frame been at `base`. */
  private everIn(owner: PlacedFunction, base: number): Suspect[] {
    const { types } = this.debug.image.units[owner.unit];
    const asVariable = (local: LocalInfo): Variable => ({ ...local, type: types[local.type], types });
    const frame = { address: owner.address, base, savedAt: new Map<number, number>() };
    return this.suspects((owner.variables ?? []).map(asVariable), frame).sort(
      (a, b) => a.address - b.address,
    );
  }

  private alive(frames: readonly CallFrame[]): Suspect[] {
    return [
      ...frames.flatMap((frame) => this.suspects(this.debug.variablesAt(frame.address), frame)),
      ...this.suspects(this.debug.globals(), this.frames[0]),
    ];
  }

  private suspects(variables: readonly Variable[], frame: CallFrame): Suspect[] {
    return variables.flatMap((variable) => {
      const { type, types, storage, indirect, declared } = variable;
      if (!declared || !holdsArray(type, types)) return [];
      const [place] = storage;
      if (indirect) {
        const address = type.kind === "array" ? readVariable(variable, frame, this.processor, 1) : undefined;
        return typeof address === "number" ? [{ ...variable, address }] : [];
      }
      if ("register" in place) return [];
      return [{ ...variable, address: "address" in place ? place.address : frame.base + place.frameOffset }];
    });
  }

  private isRoomFilled({ address, type }: Suspect): boolean {
    const end = (address + type.size + ROOM_AFTER_ARRAY) & ~3;
    const sample = Array.from({ length: WORDS_SAMPLED }, (_, index) =>
      this.processor.peekWord(end - 4 * (index + 1)),
    );
    return type.size > 0 && sample.filter(Boolean).length >= WORDS_SAMPLED / 2;
  }
}

/** The offset of a `jal`, whose bits are scattered over the instruction. */
function jumpOffset(word: number): number {
  return ((word >> 31) << 20) | (word & 0xff000) | ((word >> 9) & 0x800) | ((word >> 20) & 0x7fe);
}
