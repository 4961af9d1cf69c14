/** The checked tree: names resolved, conversions explicit, constants folded, and pointer arithmetic in bytes. */
import type { ArithmeticOperator, ComparisonOperator } from "../preprocess/integer-operators.ts";
import type { Position } from "../preprocess/token.ts";
import type { BitField, FunctionType, Member, Type } from "./types.ts";

export type { OfKind } from "../parse/syntax.ts";

/** A variable with automatic storage. One that the compiler made up has an empty name. */
export interface Local {
  readonly kind: "local";
  readonly name: string;
  readonly at: Position;
  type: Type;
  addressTaken?: boolean;
  reassigned?: boolean;
  /** A pointer that is null to begin with, even if its declaration gives no value. */
  startsNull?: boolean;
  /** Of a `const` variable whose initialiser is a number. */
  constant?: Expression;
}

/** A function, or an object with static storage. A literal has an empty name. */
export interface Global {
  readonly kind: "global";
  readonly name: string;
  at: Position;
  type: Type;
  external: boolean;
  /** What the linker calls it, where C++ lets several things have one name: `Ball::move(int, int)`. */
  linkName?: string;
  /** Every unit that needs it defines it, and the linker keeps one copy: an inline function, say. */
  shared?: boolean;
  /** Its one definition in C++ may be without a value, but does not merge with others as a tentative one does. */
  unique?: boolean;
  /** A routine that makes the unit's globals, to be called before `main`. */
  initialiser?: boolean;
  /** The function in which a static local is declared. */
  readonly owner?: string;
  /** Set while the only declaration is one that a call implied. */
  implicit?: boolean;
  /** Set while every declaration says `inline` and none `extern`: such a definition is private to its unit. */
  inlineOnly?: boolean;
  /** The program has put its name to another use, so this one must come from the library. */
  displaced?: boolean;
  interrupt?: boolean;
  firstUse?: Position;
  constant?: Expression;
  /** Defined, and all zero unless an initialiser follows. */
  tentative?: boolean;
  data?: StaticData;
  definition?: FunctionDefinition;
}

export interface StaticData {
  /** May stop short of the object's end; the rest is zero. */
  readonly bytes: Uint8Array;
  readonly pointers: ReadonlyMap<number, StaticAddress>;
}

export interface StaticAddress {
  readonly symbol: Global;
  readonly offset: number;
}

export interface FunctionDefinition {
  readonly type: FunctionType;
  readonly parameters: readonly Local[];
  readonly body: Block;
  readonly end: Position;
  readonly inline: boolean;
  readonly hasGotos: boolean;
  readonly hasVariableLengthArrays: boolean;
  /** A measure of its size, for the decision to inline it. */
  readonly nodeCount: number;
}

/** A value for part of an object. Later ones override earlier ones, and no `value` means zeros. */
export interface InitialValue {
  readonly at: Position;
  readonly offset: number;
  readonly type: Type;
  readonly bits?: BitField;
  readonly value?: Expression;
}

export type Intrinsic =
  | "sqrt"
  | "fabs"
  | "wfi"
  | "trap"
  | "csr_read"
  | "csr_write"
  | "csr_set"
  | "csr_clear"
  | "save_registers"
  | "restore_registers"
  | "variadic_arguments";

export type Expression = { readonly type: Type } & (
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "float"; readonly value: number }
  // These four designate objects. Used as operands, they are read.
  | { readonly kind: "variable"; readonly symbol: Local | Global }
  | { readonly kind: "dereference"; readonly at: Position; readonly pointer: Expression }
  | { readonly kind: "member"; readonly object: Expression; readonly member: Member }
  | { readonly kind: "literal"; readonly variable: Local; readonly values: readonly InitialValue[] }
  | { readonly kind: "address" | "convert" | "negate" | "not" | "va_arg"; readonly operand: Expression }
  | {
      readonly kind: "arithmetic";
      readonly operator: ArithmeticOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "compare";
      readonly operator: ComparisonOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "logical";
      readonly operator: "&&" | "||";
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "conditional";
      readonly test: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  | { readonly kind: "sequence"; readonly effects: readonly Expression[]; readonly value: Expression }
  | { readonly kind: "statements"; readonly body: Block }
  | { readonly kind: "assign"; readonly target: Expression; readonly value: Expression }
  | {
      /** `+=` and its kin, `++` and `--`. */
      readonly kind: "update";
      readonly operator: ArithmeticOperator;
      readonly target: Expression;
      readonly operand: Expression;
      readonly operationType: Type;
      readonly yieldsOldValue: boolean;
    }
  | {
      readonly kind: "call";
      readonly at: Position;
      readonly callee: Expression;
      readonly arguments: readonly Expression[];
      /** How many arguments come before the `...`; all of them if there is none. */
      readonly fixedCount: number;
    }
  | { readonly kind: "intrinsic"; readonly name: Intrinsic; readonly arguments: readonly Expression[] }
);

/** Somewhere that control can jump to. It is known by its identity. */
export interface Target {
  readonly kind: "target";
}

export interface Block {
  readonly kind: "block";
  readonly variables: readonly Local[];
  readonly body: readonly Statement[];
}

export interface Evaluation {
  readonly at: Position;
  readonly value: Expression;
}

export type Statement =
  | Block
  | Target
  | ({ readonly kind: "evaluate" } & Evaluation)
  | {
      readonly kind: "declare";
      readonly at: Position;
      readonly variable: Local;
      readonly values?: readonly InitialValue[];
    }
  // A variable-length array goes just below the one before it that is still in scope.
  | {
      readonly kind: "allocate";
      readonly at: Position;
      readonly variable: Local;
      readonly size: Expression;
      readonly below?: Local;
    }
  | {
      readonly kind: "if";
      readonly branches: readonly { readonly test: Evaluation; readonly body: Statement }[];
      readonly otherwise?: Statement;
    }
  | {
      readonly kind: "loop";
      readonly at: Position;
      readonly testsFirst: boolean;
      readonly test?: Evaluation;
      readonly step?: Evaluation;
      readonly body: Statement;
    }
  | ({
      readonly kind: "dispatch";
      readonly cases: ReadonlyMap<bigint, Target>;
      readonly otherwise: Target;
    } & Evaluation)
  | { readonly kind: "goto"; readonly at: Position; readonly target: Target }
  | { readonly kind: "return"; readonly at: Position; readonly value?: Expression };
