/** The syntax tree: what was written, with no names or types resolved. `at` is where an error should point. */
import type { Position, Token } from "../preprocess/token.ts";

/** What a dialect adds to the tree. Only that dialect's checker ever meets one. */
export interface DialectNode {
  readonly kind: "dialect";
  readonly at: Token;
}

export type Expression = { readonly at: Token } & (
  | DialectNode
  | { readonly kind: "name" | "number" | "character" }
  | { readonly kind: "string"; readonly pieces: readonly Token[] }
  // For these three, `at` is the operator.
  | { readonly kind: "prefix" | "postfix"; readonly operand: Expression }
  | { readonly kind: "binary" | "assign"; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "comma"; readonly operands: readonly Expression[] }
  | {
      readonly kind: "conditional";
      readonly test: Expression;
      readonly whenTrue: Expression;
      readonly whenFalse: Expression;
    }
  // `left ?: right`
  | { readonly kind: "or-else"; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "statements"; readonly body: Block }
  | { readonly kind: "generic"; readonly operand: Expression; readonly choices: readonly GenericChoice[] }
  | { readonly kind: "index"; readonly array: Expression; readonly index: Expression }
  | { readonly kind: "member"; readonly object: Expression; readonly name: Token }
  | { readonly kind: "call"; readonly callee: Expression; readonly arguments: readonly Expression[] }
  | { readonly kind: "cast" | "va_arg"; readonly type: TypeName; readonly operand: Expression }
  | { readonly kind: "compound-literal"; readonly type: TypeName; readonly initialiser: InitialiserList }
  | { readonly kind: "sizeof-value"; readonly operand: Expression }
  | { readonly kind: "sizeof-type" | "alignof"; readonly type: TypeName }
  | { readonly kind: "same-type"; readonly left: TypeName; readonly right: TypeName }
  | { readonly kind: "offsetof"; readonly type: TypeName; readonly path: readonly Designator[] }
);

/** One line of a `_Generic`. That for `default` has no type. */
export interface GenericChoice {
  readonly type?: TypeName;
  readonly value: Expression;
}

/** The member of a union of nodes that has the given `kind`. */
export type OfKind<Node extends { kind: string }, Kind extends Node["kind"]> = Node extends unknown
  ? Kind extends Node["kind"]
    ? Node
    : never
  : never;

export type Designator =
  | { readonly kind: "member"; readonly at: Token }
  | { readonly kind: "index"; readonly at: Token; readonly index: Expression; readonly last?: Expression };

export interface InitialiserList {
  readonly kind: "list";
  readonly at: Token;
  readonly items: readonly { readonly designators: readonly Designator[]; readonly value: Initialiser }[];
}

export type Initialiser = Expression | InitialiserList;

export interface RecordSpecifier {
  readonly kind: "struct" | "union";
  readonly at: Token;
  readonly tag?: Token;
  readonly members?: readonly MemberDeclaration[];
}

export interface MemberDeclaration {
  readonly specifiers: Specifiers;
  readonly declarators: readonly { readonly declarator: Declarator; readonly width?: Expression }[];
}

export interface EnumSpecifier {
  readonly kind: "enum";
  readonly at: Token;
  readonly tag?: Token;
  readonly enumerators?: readonly { readonly name: Token; readonly value?: Expression }[];
}

export interface TypeofSpecifier {
  readonly kind: "typeof";
  readonly at: Token;
  readonly operand: TypeName | Expression;
}

/** `_Static_assert(…);` may stand wherever a declaration may, so it is read as one that declares nothing. */
export interface Assertion {
  readonly kind: "assertion";
  readonly at: Token;
  readonly test: Expression;
  readonly message: string;
}

export interface Specifiers {
  readonly at: Token;
  storage?: Token;
  /** Such as `unsigned` and `long`, in the order written. */
  readonly typeWords: string[];
  named?:
    | RecordSpecifier
    | EnumSpecifier
    | TypeofSpecifier
    | Assertion
    | DialectNode
    | { readonly kind: "typedef-name"; readonly at: Token };
  /** Qualifiers and `inline`. */
  readonly modifiers: string[];
  readonly attributes: string[];
}

export type Derivation = { readonly at: Token } & (
  | { readonly kind: "pointer"; readonly qualifiers: readonly string[] }
  | { readonly kind: "array"; readonly length?: Expression | "*" }
  | { readonly kind: "function"; readonly parameters: readonly TypeName[]; readonly variadic: boolean }
  | { readonly kind: "old-style-function"; readonly names: readonly Token[] }
);

export interface Declarator {
  readonly at: Token;
  readonly name?: Token;
  /** From the name outwards: `*a[3]` is an array, then a pointer. */
  readonly derivations: readonly Derivation[];
  readonly attributes: readonly string[];
}

export type NamedDeclarator = Declarator & { readonly name: Token };

/** Also a parameter, whose declarator may have a name. */
export interface TypeName {
  readonly specifiers: Specifiers;
  readonly declarator: Declarator;
}

export interface Declaration {
  readonly kind: "declaration";
  readonly at: Token;
  readonly specifiers: Specifiers;
  readonly declarators: readonly {
    readonly declarator: NamedDeclarator;
    readonly initialiser?: Initialiser;
  }[];
}

export interface FunctionDefinition {
  readonly kind: "function";
  readonly specifiers: Specifiers;
  readonly declarator: NamedDeclarator;
  readonly oldStyleParameters: readonly Declaration[];
  readonly body: Block;
}

export interface Block {
  readonly kind: "block";
  readonly at: Token;
  readonly end: Position;
  readonly items: readonly Statement[];
}

export type Label =
  | { readonly kind: "named" | "default"; readonly at: Token }
  | { readonly kind: "case"; readonly at: Token; readonly value: Expression; readonly last?: Expression };

/** Chains of `else if` and of labels are lists, so that their length costs no depth. */
export type Statement =
  | DialectNode
  | Block
  | Declaration
  | ({ readonly at: Token } & (
      | { readonly kind: "expression" | "return"; readonly value?: Expression }
      | {
          readonly kind: "if";
          readonly branches: readonly {
            readonly at: Token;
            readonly test: Expression;
            readonly body: Statement;
          }[];
          readonly otherwise?: Statement;
        }
      | {
          readonly kind: "loop";
          readonly testsFirst: boolean;
          readonly start?: Statement;
          readonly test?: Expression;
          readonly step?: Expression;
          readonly body: Statement;
        }
      | { readonly kind: "switch"; readonly value: Expression; readonly body: Statement }
      | { readonly kind: "labelled"; readonly labels: readonly Label[]; readonly body?: Statement }
      | { readonly kind: "nested-function"; readonly definition: FunctionDefinition }
      | { readonly kind: "goto"; readonly label: Token }
      | { readonly kind: "break" | "continue" }
    ));

export type TranslationUnit = readonly (Declaration | FunctionDefinition)[];
