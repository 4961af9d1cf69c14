/** Turbo C++ still takes the definitions of old C: `f(x, y) {`, and `f(x, y) float x, y; {`. */
import { fail } from "../../preprocess/token.ts";
import { declaratorFor, type Parameter, type Signature } from "../syntax.ts";
import type { CppParser } from "./parser.ts";

/** At a `(`. */
export function atOldParameters(parser: CppParser): boolean {
  const names: string[] = [];
  let ahead = 0;
  do {
    const name = parser.peek(++ahead);
    if (!parser.isIdentifier(name) || parser.isTypeName(name)) return false;
    names.push(name.text);
  } while (parser.peek(++ahead).text === ",");
  if (parser.peek(ahead).text !== ")") return false;
  const after = parser.peek(++ahead);
  if (after.text === "{") return true;
  if (!parser.specifiers.declarationAt(ahead)) return false;
  // What follows must declare one of the names, or this is an object that has lost its `;`.
  for (let token = after; token.kind === "name" || token.text === "*"; token = parser.peek(++ahead))
    if (names.includes(token.text)) return true;
  return false;
}

/** A parameter that is not declared before the body has no type, and so is an `int`. */
export function oldParameters(parser: CppParser): Signature {
  const at = parser.advance();
  const parameters = new Map<string, Parameter>();
  for (const name of parser.commaSeparated(() => parser.identifier())) {
    if (parameters.has(name.text)) fail(name, `two parameters are called '${name.text}'`);
    const specifiers = { at: name, typeWords: [], modifiers: [], attributes: [] };
    parameters.set(name.text, { specifiers, declarator: declaratorFor(name) });
  }
  parser.expect(")");
  while (!parser.is("{")) {
    const specifiers = parser.specifiers.list();
    for (const declarator of parser.commaSeparated(() => parser.declarations.namedDeclarator())) {
      const { name } = declarator;
      if (!parameters.has(name.text)) fail(name, `'${name.text}' is not one of the function's parameters`);
      parameters.set(name.text, { specifiers, declarator });
    }
    parser.expect(";");
  }
  return { kind: "function", at, parameters: [...parameters.values()], variadic: false };
}
