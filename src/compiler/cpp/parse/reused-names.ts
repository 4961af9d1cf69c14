/**
 * A program may call a function above its definition, and use a `for` variable after its loop. Neither is in scope
 * there, so a type of the library with the same name, such as `ratio` or `thread`, would be found in its place.
 */
import type { Token } from "../../preprocess/token.ts";
import type { CppParser } from "./parser.ts";

export class ReusedNames {
  /** Those of the loops so far in the present declaration of the file. */
  readonly loopVariables = new Set<string>();
  private functions?: ReadonlySet<string>;

  constructor(
    private readonly parser: CppParser,
    private readonly tokens: readonly Token[],
  ) {}

  /** Whether the name at `ahead`, which the library has for a type, means something of the program's. */
  includes(ahead: number): boolean {
    const { parser } = this;
    const name = parser.peek(ahead);
    if (name.source.isSystemHeader) return false;
    const next = parser.peek(ahead + 1);
    if (next.text === "(") {
      this.functions ??= this.definedFunctions();
      return this.functions.has(name.text);
    }
    if (!this.loopVariables.has(name.text) || parser.isIdentifier(next) || next.text === "::") return false;
    return next.text !== "<" || !parser.nested(() => parser.specifiers.declarationAt(ahead + 2));
  }

  /** The names in `type name(…) {`, outside all brackets. */
  private definedFunctions(): Set<string> {
    const { tokens } = this;
    const names = new Set<string>();
    let [depth, opening] = [0, 0];
    for (
      let index = tokens.findIndex(({ source }) => !source.isSystemHeader);
      index < tokens.length;
      index++
    ) {
      const { text } = tokens[index];
      if ((text === "(" || text === "{") && depth++ === 0) opening = index;
      if ((text !== ")" && text !== "}") || --depth > 0 || tokens[index + 1].text !== "{") continue;
      const before = tokens[opening - 2]?.text;
      if (before && ![":", ",", "::", "~", "operator"].includes(before)) names.add(tokens[opening - 1].text);
    }
    return names;
  }
}
