/** Cuts the tokens of the C headers into declarations. A program names few of the hundreds that there are. */
import { KEYWORDS } from "../../parse/keywords.ts";
import type { Token } from "../../preprocess/token.ts";

export interface CDeclaration {
  readonly tokens: readonly Token[];
  /** Perhaps with some that it only uses, which does no harm. */
  readonly names: readonly string[];
}

const AFTER_DECLARED_NAME = new Set("( ) [ { } , ; =".split(" "));

export function cDeclarationsIn(tokens: readonly Token[]): CDeclaration[] {
  const declarations: CDeclaration[] = [];
  let names: string[] = [];
  let start = 0;
  /** For each open bracket, whether the names inside it are declared for all to see. */
  const brackets: boolean[] = [];
  let isFunction = false;
  for (const [index, { kind, text }] of tokens.entries()) {
    const [previous, next] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    if (text === "(") brackets.push(next === "*" && brackets.length === 0);
    else if (text === "{") {
      isFunction ||= previous === ")" && brackets.length === 0;
      brackets.push(previous === "enum" || tokens[index - 2]?.text === "enum");
    } else if (text === ")" || text === "}") brackets.pop();
    else if (
      kind === "name" &&
      !KEYWORDS.has(text) &&
      AFTER_DECLARED_NAME.has(next) &&
      (brackets.at(-1) ?? true)
    )
      names.push(text);

    if (brackets.length > 0 || text !== (isFunction ? "}" : ";")) continue;
    declarations.push({ tokens: tokens.slice(start, index + 1), names });
    [start, names, isFunction] = [index + 1, [], false];
  }
  return declarations;
}
