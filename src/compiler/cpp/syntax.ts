/** What C++ adds to the syntax tree. Its declarators and parameters are C's, with more fields. */
import type * as c from "../parse/syntax.ts";
import type { Token } from "../preprocess/token.ts";

/** `name`, `Owner::name` or `name<int>`. `at` is the last part. */
export interface Name {
  readonly at: Token;
  readonly owner?: Owner;
  readonly templateArguments?: readonly TemplateArgument[];
}

/** What stands before a `::`. */
export type Owner = Name | Decltype | "file";

/** A pattern that is followed by `...`, and so stands once for each item of the packs that it names. */
export interface Expandable {
  readonly packs?: readonly Token[];
}

export type TemplateArgument = Expandable &
  ({ readonly type: c.TypeName } | { readonly value: c.Expression });

export interface Capture {
  readonly at: Token;
  readonly isByReference: boolean;
  readonly value: c.Expression;
}

export type Expression = c.DialectNode &
  (
    | { readonly form: "this" | "true" | "false" | "nullptr" }
    | ({ readonly form: "name" } & Name)
    /** `object.Owner::name` or `object.name<int>`. */
    | { readonly form: "member"; readonly access: c.OfKind<c.Expression, "member">; readonly name: Name }
    /** `object.~Type()`. */
    | { readonly form: "destroy"; readonly access: c.OfKind<c.Expression, "member"> }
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
    | { readonly form: "dynamic_cast"; readonly type: c.TypeName; readonly operand: c.Expression }
    | { readonly form: "typeid"; readonly subject: c.TypeofSpecifier["operand"] }
    /** `object.*pointer` or `object->*pointer`. */
    | { readonly form: "through"; readonly object: c.Expression; readonly pointer: c.Expression }
    | { readonly form: "throw"; readonly operand?: c.Expression }
    /** One end of what a range-for walks over. */
    | { readonly form: "begin" | "end"; readonly range: c.Expression }
    | {
        readonly form: "lambda";
        readonly captures: readonly Capture[];
        /** The `=` or `&` that captures the other `outerNames`. */
        readonly byDefault?: Token;
        readonly outerNames: readonly Token[];
        readonly call: FunctionDefinition | Template;
      }
    | { readonly form: "expansion"; readonly pattern: c.Expression; readonly packs: readonly Token[] }
    /** `(items + ...)`, where `at` is the operator and one of the operands is an expansion. */
    | { readonly form: "fold"; readonly operands: readonly c.Expression[]; readonly fromLeft: boolean }
    /** `sizeof...(at)`. */
    | { readonly form: "pack-size" }
    /** A question about types, such as `__is_class(T)`. */
    | { readonly form: "trait"; readonly types: readonly c.TypeName[] }
  );

export type Form<Node extends { form: string }, Wanted extends Node["form"]> = Node & {
  readonly form: Wanted;
};

export interface NamedType extends c.DialectNode, Name {
  readonly form: "named";
}

export interface Decltype extends c.DialectNode {
  readonly form: "decltype";
  readonly operand: c.Expression;
  /** In brackets of its own, a name counts as any other expression. */
  readonly isBracketed: boolean;
}

export type Access = "public" | "protected" | "private";

export interface ClassSpecifier extends c.DialectNode {
  readonly form: "class";
  readonly tag?: Name;
  readonly bases: readonly { readonly name: Name; readonly isVirtual: boolean }[];
  /** Absent where the class is only named. */
  readonly members?: readonly { readonly access: Access; readonly item: Item }[];
}

export interface EnumSpecifier extends c.DialectNode {
  readonly form: "enum";
  readonly isScoped: boolean;
  readonly underlying?: c.Specifiers;
  readonly plain: c.EnumSpecifier;
}

export type TypeSpecifier =
  | NamedType
  | Decltype
  | ClassSpecifier
  | EnumSpecifier
  /** `at` is `decltype` for `decltype(auto)`. */
  | (c.DialectNode & { readonly form: "auto" });

/** The `*` of `Owner::*`. */
export interface MemberStar extends Token {
  readonly owner?: Owner;
}

export interface Parameter extends c.TypeName, Expandable {
  readonly defaultValue?: c.Expression;
}

export interface Signature extends c.OfKind<c.Derivation, "function"> {
  readonly parameters: readonly Parameter[];
  readonly isConst?: boolean;
  /** Of a lambda, which is otherwise `const`. */
  readonly isMutable?: boolean;
  readonly override?: Token;
  /** The type after `->`. */
  readonly result?: c.TypeName;
}

export interface Declarator extends c.NamedDeclarator {
  readonly owner?: Owner;
  readonly templateArguments?: readonly TemplateArgument[];
  /** The type in `operator int`. */
  readonly conversion?: c.TypeName;
  /** The names in `auto [x, y]`. */
  readonly bindings?: readonly Token[];
}

export interface Declaration extends c.Declaration {
  readonly declarators: readonly {
    readonly declarator: Declarator;
    readonly initialiser?: c.Initialiser;
    readonly width?: c.Expression;
  }[];
}

export interface Body {
  readonly initialisers: readonly { readonly name: Name; readonly value: c.Initialiser }[];
  readonly block: c.Block;
  /** The declaration of the variable that every `return` names, if there is one. */
  readonly returned?: Token;
}

export interface Head {
  readonly specifiers: c.Specifiers;
  readonly declarator: Declarator;
}

export interface FunctionDefinition extends Head {
  readonly kind: "function";
  readonly at: Token;
  /** Parses on the first call, so that a library function costs little until it is used. */
  readonly body: (() => Body) | "default" | "delete";
}

export interface TemplateParameter {
  readonly name: Token;
  /** Absent if it stands for a type. */
  readonly valueType?: c.TypeName;
  readonly isPack?: boolean;
  readonly otherwise?: TemplateArgument;
}

export interface Template {
  readonly kind: "template";
  readonly at: Token;
  readonly parameters: readonly TemplateParameter[];
  readonly item: Declaration | FunctionDefinition | Template;
}

/** What may stand both outside a function and inside one. */
export type Directive = c.DialectNode &
  (
    | {
        readonly form: "namespace";
        readonly name?: Token;
        readonly isInline: boolean;
        readonly items: readonly Item[];
      }
    | { readonly form: "namespace-alias" | "using-namespace" | "using"; readonly name: Name }
    | { readonly form: "static_assert"; readonly test: c.Expression; readonly message?: Token }
    /** A function of the library, which is parsed on the first call of `item`. `at` is its name. */
    | { readonly form: "deferred"; readonly item: () => Item }
    /** `template class Stack<int>;` */
    | { readonly form: "instantiation"; readonly declaration: Declaration }
  );

export interface Handler {
  /** Absent from `catch (...)`. */
  readonly parameter?: c.TypeName;
  readonly body: c.Block;
}

export type Statement =
  | Directive
  | (c.DialectNode &
      (
        | {
            readonly form: "if-constexpr";
            readonly test: c.Expression;
            readonly body: c.Statement;
            readonly otherwise?: c.Statement;
          }
        | { readonly form: "try"; readonly body: c.Block; readonly handlers: readonly Handler[] }
      ));

export type Item = Declaration | FunctionDefinition | Template | Directive;

/** The names under which a class keeps the members that have none of their own. */
export const CONSTRUCTOR = "(constructor)";
export const DESTRUCTOR = "(destructor)";
export const CONVERSION = "(conversion)";

/** The compiler's own variables begin with this, so that neither the program nor a debugger sees them. */
export const HIDDEN = "#";

/** The modifier of what is declared `extern "C"`. */
export const C_LINKAGE = '"C"';

export const isCppExpression = (node: c.Initialiser): node is Expression =>
  node.kind === "dialect" && "form" in node;
export const isCppStatement = (node: c.Statement): node is Statement => node.kind === "dialect";
export const isCppType = (named: c.Specifiers["named"]): named is TypeSpecifier =>
  named?.kind === "dialect" && "form" in named;

export const isForm = <Wanted extends Expression["form"]>(
  node: c.Initialiser | undefined,
  form: Wanted,
): node is Form<Expression, Wanted> => node !== undefined && isCppExpression(node) && node.form === form;

/** The type that the specifiers name, if it has this form. */
export function typeIn<Wanted extends TypeSpecifier["form"]>(
  { named }: c.Specifiers,
  form: Wanted,
): Form<TypeSpecifier, Wanted> | undefined {
  return isCppType(named) && hasForm(named, form) ? named : undefined;
}

const hasForm = <Wanted extends TypeSpecifier["form"]>(
  type: TypeSpecifier,
  form: Wanted,
): type is Form<TypeSpecifier, Wanted> => type.form === form;

export const isName = (owner: Owner | undefined): owner is Name =>
  typeof owner === "object" && !("operand" in owner);

export function signatureOf({ derivations }: c.Declarator): Signature | undefined {
  const first = derivations.at(0);
  return first?.kind === "function" ? first : undefined;
}

/** The specifiers and the first declarator. */
export function headOf(item: Declaration | FunctionDefinition): Head | undefined {
  if (item.kind === "function") return item;
  const [first] = item.declarators;
  return first && { specifiers: item.specifiers, declarator: first.declarator };
}

export const namedType = ({ at, owner, templateArguments }: Name): NamedType => ({
  kind: "dialect",
  form: "named",
  at,
  owner,
  templateArguments,
});

export const specifiersFor = (named: TypeSpecifier | c.DialectNode): c.Specifiers => ({
  at: named.at,
  named,
  typeWords: [],
  modifiers: [],
  attributes: [],
});

export const autoAt = (at: Token): c.Specifiers => specifiersFor({ kind: "dialect", form: "auto", at });

export const declaratorFor = (name: Token, ...derivations: c.Derivation[]): c.NamedDeclarator => ({
  at: name,
  name,
  derivations,
  attributes: [],
});

export const emptyBody = (at: Token): Body => ({
  initialisers: [],
  block: { kind: "block", at, end: at, items: [] },
});
