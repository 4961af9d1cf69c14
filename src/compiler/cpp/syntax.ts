/** What C++ adds to the syntax tree. Its declarators and parameters are C's, with more fields. */
import type * as c from "../parse/syntax.ts";
import type { Token } from "../preprocess/token.ts";

export type Expression = c.DialectNode &
  (
    | { readonly form: "this" | "true" | "false" | "nullptr" }
    /** `Owner::name`, `::name` or `name<int>`. `at` is the name. */
    | {
        readonly form: "name";
        readonly owner?: NamedType | "file";
        readonly typeArguments?: readonly c.TypeName[];
      }
    /** `object.Owner::name`. */
    | {
        readonly form: "member";
        readonly access: c.OfKind<c.Expression, "member">;
        readonly owner: NamedType;
      }
    | { readonly form: "braces"; readonly list: c.InitialiserList }
    /** The initialiser of `Point p(1, 2)`. */
    | { readonly form: "arguments"; readonly items: readonly c.Expression[] }
    | { readonly form: "construct"; readonly type: c.Specifiers; readonly initialiser: c.Initialiser }
    | {
        readonly form: "new";
        readonly type: c.TypeName;
        readonly place?: c.Expression;
        readonly count?: c.Expression;
        readonly initialiser?: c.Initialiser;
      }
    | { readonly form: "delete"; readonly isArray: boolean; readonly operand: c.Expression }
    /** One end of what a range-for walks over. */
    | { readonly form: "begin" | "end"; readonly range: c.Expression }
  );

export interface NamedType extends c.DialectNode {
  readonly form: "named";
  readonly owner?: NamedType;
  readonly typeArguments?: readonly c.TypeName[];
}

export type Access = "public" | "protected" | "private";

export interface ClassSpecifier extends c.DialectNode {
  readonly form: "class";
  readonly tag?: Token;
  readonly base?: NamedType;
  readonly members: readonly { readonly access: Access; readonly item: Item }[];
}

export type TypeSpecifier =
  | NamedType
  | ClassSpecifier
  | (c.DialectNode & { readonly form: "auto" })
  | (c.DialectNode & { readonly form: "enum"; readonly isScoped: boolean; readonly plain: c.EnumSpecifier });

export interface Parameter extends c.TypeName {
  readonly defaultValue?: c.Expression;
}

export interface Signature extends c.OfKind<c.Derivation, "function"> {
  readonly parameters: readonly Parameter[];
  readonly isConst?: boolean;
}

export interface Declarator extends c.NamedDeclarator {
  readonly owner?: NamedType;
  /** The type in `operator int`. */
  readonly conversion?: c.TypeName;
}

export interface Declaration extends c.Declaration {
  readonly declarators: readonly {
    readonly declarator: Declarator;
    readonly initialiser?: c.Initialiser;
    readonly width?: c.Expression;
  }[];
}

export interface Body {
  readonly initialisers: readonly { readonly name: Token; readonly value: c.Initialiser }[];
  readonly block: c.Block;
}

export interface FunctionDefinition {
  readonly kind: "function";
  readonly at: Token;
  readonly specifiers: c.Specifiers;
  readonly declarator: Declarator;
  /** Parses on the first call, so that a library function costs little until it is used. */
  readonly body: () => Body;
}

export interface Template {
  readonly kind: "template";
  readonly at: Token;
  readonly parameters: readonly Token[];
  readonly item: FunctionDefinition | ClassSpecifier;
}

export type Item = Declaration | FunctionDefinition | Template;

/** The names under which a class keeps the members that have none of their own. */
export const CONSTRUCTOR = "(constructor)";
export const DESTRUCTOR = "(destructor)";
export const CONVERSION = "(conversion)";

export const isCppExpression = (node: c.Initialiser): node is Expression =>
  node.kind === "dialect" && "form" in node;
export const isCppType = (named: c.Specifiers["named"]): named is TypeSpecifier => named?.kind === "dialect";

export const isAuto = ({ named }: c.Specifiers): boolean => isCppType(named) && named.form === "auto";

export function signatureOf({ derivations: [first] }: c.Declarator): Signature | undefined {
  return first?.kind === "function" ? first : undefined;
}

export const specifiersFor = (named: TypeSpecifier): c.Specifiers => ({
  at: named.at,
  named,
  typeWords: [],
  modifiers: [],
  attributes: [],
});
