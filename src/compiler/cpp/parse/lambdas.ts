import type * as c from "../../parse/syntax.ts";
import type { Token } from "../../preprocess/token.ts";
import {
  autoAt,
  type Capture,
  declaratorFor,
  type Expression,
  type FunctionDefinition,
  namedType,
  type Parameter,
  type Signature,
  type TemplateParameter,
  typeIn,
} from "../syntax.ts";
import { unsupported } from "../unsupported.ts";
import type { CppParser } from "./parser.ts";

/** Reads a lambda as the `operator()` of a class that has no name. */
export class LambdaParser {
  /** The lambdas around the present token: how many scopes lie outside each, and the names that it uses from those. */
  private readonly open: { readonly depth: number; readonly outerNames: Map<string, Token> }[] = [];

  constructor(private readonly parser: CppParser) {}

  noteUse(name: Token): void {
    if (this.open.length === 0) return;
    const declaredAt = this.parser.open.findLastIndex((names) => names.own.has(name.text));
    for (const { depth, outerNames } of this.open)
      if (declaredAt < depth && !outerNames.has(name.text)) outerNames.set(name.text, name);
  }

  lambda(): Expression {
    const { parser } = this;
    const at = parser.advance();
    const hasDefault = (parser.is("=") || parser.is("&")) && [",", "]"].includes(parser.peek().text);
    const byDefault = hasDefault ? parser.advance() : undefined;
    if (byDefault) parser.accept(",");
    const captures = parser.is("]") ? [] : parser.commaSeparated(() => this.capture());
    parser.expect("]");

    const outerNames = new Map<string, Token>();
    this.open.push({ depth: parser.open.length, outerNames });
    const call = parser.scoped(() => {
      for (const capture of captures) parser.declare(capture.at, false);
      return parser.scoped(() => this.call(at));
    });
    this.open.pop();
    return {
      kind: "dialect",
      form: "lambda",
      at,
      captures,
      byDefault,
      outerNames: [...outerNames.values()],
      call,
    };
  }

  private capture(): Capture {
    const { parser } = this;
    if (parser.is("*")) unsupported(parser.token, "capturing '*this'");
    const isByReference = parser.accept("&") !== undefined;
    const at = parser.token;
    if (parser.is("this")) {
      const value: Expression = { kind: "dialect", form: "this", at: parser.advance() };
      return { at, isByReference, value };
    }
    parser.identifier("the name of a variable");
    if (parser.is("...")) unsupported(parser.token, "capturing a pack by name");
    if (parser.accept("=")) return { at, isByReference, value: parser.expressions.assignment() };
    this.noteUse(at);
    return { at, isByReference, value: { kind: "name", at } };
  }

  private call(at: Token): Extract<Expression, { form: "lambda" }>["call"] {
    const { parser } = this;
    const written: Signature = parser.is("(")
      ? parser.declarations.functionSuffix()
      : { kind: "function", at, parameters: [], variadic: false };
    const invented: TemplateParameter[] = [];
    const parameters = written.parameters.map((parameter) => withoutAuto(parameter, invented));
    const signature: Signature = { ...written, parameters, isConst: !written.isMutable };
    const body = parser.statements.functionBody([]);
    const item: FunctionDefinition = {
      kind: "function",
      at,
      specifiers: autoAt(at),
      declarator: declaratorFor({ ...at, text: "operator()" }, signature),
      body: () => body,
    };
    return invented.length > 0 ? { kind: "template", at, parameters: invented, item } : item;
  }
}

/** Each `auto` parameter adds a parameter to a template. */
function withoutAuto(parameter: Parameter, invented: TemplateParameter[]): Parameter {
  const auto = typeIn(parameter.specifiers, "auto");
  if (!auto) return parameter;
  const name = { ...auto.at, text: `auto:${invented.length + 1}` };
  invented.push({ name, isPack: parameter.packs !== undefined });
  const specifiers: c.Specifiers = { ...parameter.specifiers, named: namedType({ at: name }) };
  return { ...parameter, specifiers, packs: parameter.packs && [name] };
}
