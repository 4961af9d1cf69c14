import type { FunctionDefinition, Global, Local, Target } from "../check/tree.ts";
import { alignmentOf, isScalar, isVariableLength, sizeOf } from "../check/types.ts";
import type { Position } from "../preprocess/token.ts";
import type { Builder } from "./builder.ts";
import type { Home, InlinedCall, Label, Register } from "./ir.ts";
import { roomAfter } from "./overruns.ts";
import { banksOf, type Value } from "./scalars.ts";

/** What lowering needs from the unit that a function is in. */
export interface UnitContext {
  readonly inLibrary: boolean;
  readonly keepsVariables: boolean;
  symbolFor(global: Global): string;
  /** The name of a read-only object that holds these bytes. */
  constantFor(bytes: Uint8Array): string;
  /** How many more instructions there may be before the program is past any chance of linking. */
  readonly instructionsLeft: number;
}

/** Where `return` goes from a body that has been copied into its caller. */
export interface InlineExit {
  readonly caller: Activation;
  readonly call: InlinedCall;
  readonly label: Label;
  readonly result: Value;
}

/** One copy of a function's body: the function itself, or a call of it that is being inlined. */
export class Activation {
  /** The address to which a struct is returned. */
  resultAddress?: Register;
  private readonly homes = new Map<Local, Home>();
  private readonly labels = new Map<Target, Label>();

  constructor(
    readonly code: Builder,
    readonly unit: UnitContext,
    readonly symbol: Global,
    readonly definition: FunctionDefinition,
    readonly inlined?: InlineExit,
  ) {}

  isVisible(local: Local): boolean {
    return local.name !== "" && !this.inlined && this.unit.keepsVariables;
  }

  newRegisterFor(local: Local, bank = banksOf(local.type)[0]): Register {
    return this.code.newRegister(bank, this.isVisible(local) ? "visible" : "variable");
  }

  homeOf(local: Local): Home {
    return this.homes.get(local) ?? this.settle(local, this.newHome(local));
  }

  settle(local: Local, home: Home): Home {
    this.homes.set(local, home);
    return home;
  }

  private newHome(local: Local): Home {
    if (isVariableLength(local.type)) return { base: this.newRegisterFor(local), offset: 0 };
    if (!fitsRegisters(local))
      return this.code.newSlot(sizeOf(local.type), alignmentOf(local.type), roomAfter(local, this.unit));
    return { registers: banksOf(local.type).map((bank) => this.newRegisterFor(local, bank)) };
  }

  labelOf(target: Target): Label {
    const label = this.labels.get(target) ?? this.code.newLabel();
    this.labels.set(target, label);
    return label;
  }

  beginStatement(at: Position): void {
    this.code.origin = { at, statement: {}, inlined: this.inlined?.call };
  }

  /** Narrows the position within the current statement, before something that may fault or call. */
  pointAt(at: Position): void {
    const { statement, inlined } = this.code.origin;
    this.code.origin = { at, statement, inlined };
  }
}

export const fitsRegisters = ({ type, addressTaken }: Local): boolean =>
  isScalar(type) && !type.volatile && !addressTaken;
export const registersOf = (home: Home): readonly Register[] =>
  "registers" in home ? home.registers : [home.base];
