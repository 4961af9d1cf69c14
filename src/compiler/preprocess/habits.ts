/** Habits of Turbo C programs that are best met before parsing. */
import type { Macro, MacroTable } from "./macros.ts";
import type { Token } from "./token.ts";

const TYPE_WORDS = new Set("void char short int long float double bool _Bool".split(" "));
const MEMORY_MODEL = /^_{0,2}(far|near|huge|cdecl|pascal|interrupt)$/;
const BEFORE_A_VALUE = new Set(["return", "else", "do", "case", "sizeof"]);

/** Drops `far` from `char far *p` and `void far f()`, but not a variable of that name. */
export function withoutMemoryModels(tokens: readonly Token[]): Token[] {
  return tokens.filter((token, index) => {
    if (index === 0 || !MEMORY_MODEL.test(token.text)) return true;
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    const followsType = previous.kind === "name" && !BEFORE_A_VALUE.has(previous.text);
    const beforePointer =
      next.text === "*" || (previous.text === "void" && next.text === "(" && tokens[index + 2].text === "*");
    return !(next.kind === "name" || (followsType && beforePointer));
  });
}

/** Keeps the program's macros out of the system headers, and theirs off the names that the program declares. */
export class OwnNames {
  private previous = "";
  private depth = 0;
  /** The depth of brackets at which a comma comes before another declared name. */
  private listDepth?: number;
  private awaitsEnumerators = false;
  private inTypedef = false;

  constructor(private readonly macros: MacroTable) {}

  follow({ text }: Token): void {
    this.previous = text;
    if (text === "typedef") this.inTypedef = true;
    else if (text === "enum") this.awaitsEnumerators = true;
    else if (TYPE_WORDS.has(text) && this.listDepth === undefined) this.listDepth = this.depth;
    else if (text === "(" || text === "[" || text === "{") {
      this.depth++;
      if (text === "{" && this.awaitsEnumerators) this.listDepth = this.depth;
    } else if (text === ")" || text === "]" || text === "}") {
      if (this.listDepth === this.depth--) this.listDepth = undefined;
      this.awaitsEnumerators = false;
    } else if (text === ";") {
      this.listDepth = undefined;
      this.awaitsEnumerators = this.inTypedef = false;
    } else if (text === "=" && this.listDepth !== this.depth) this.awaitsEnumerators = false;
    else if (text === ">") this.listDepth = undefined;
  }

  expands(use: Token, macro: Macro): boolean {
    if (!macro.name.source.isSystemHeader) return !use.source.isSystemHeader;
    if (use.source.isSystemHeader || macro.body.length === 0 || !this.expectsName(macro)) return true;
    this.macros.set(use.text, undefined);
    return false;
  }

  private expectsName({ body, parameters }: Macro): boolean {
    const { previous } = this;
    if (parameters && (previous === "class" || previous === "struct")) return true;
    if (TYPE_WORDS.has(previous) || (previous === "}" && this.inTypedef)) return true;
    const mayBeType = body[0].kind === "name";
    return (previous === "," || previous === "{") && this.listDepth === this.depth && !mayBeType;
  }
}
