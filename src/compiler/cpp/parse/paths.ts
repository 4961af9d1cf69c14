import { nearestName } from "../../../input/suggest.ts";
import { didYouMean, knownAbsence } from "../../hints/name-hints.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import type { Decltype, Name, Owner } from "../syntax.ts";
import { rejectUnsupportedName, withoutStd } from "../unsupported.ts";
import type { Meaning } from "./names.ts";
import type { CppParser } from "./parser.ts";

/** What lies ahead in a name such as `map<int, int>::iterator`. */
interface Path {
  /** For each part, whether it has arguments in `< >`. */
  readonly parts: readonly boolean[];
  readonly end: number;
  readonly meaning?: Meaning;
  readonly ownerMeanings: readonly Meaning[];
}

const BEGIN_PATHS = new Set(["typename", "template", "decltype"]);
const ONE_PLAIN_PART = [false];
const NO_OWNERS: readonly Meaning[] = [];
const SOME_TYPE: Meaning = { kind: "type" };
const hasMembers = ({ kind }: Meaning): boolean => kind !== "value";

/** Reads names that have owners or template arguments, and looks ahead to tell whether they are types. */
export class PathParser {
  private readonly meanings = new Map<Token, Meaning>();
  /** What any class has declared under each name: the best guess for a member of a class that is not known. */
  private readonly memberGuesses = new Map<string, Meaning>();

  constructor(private readonly parser: CppParser) {}

  noteMember(name: string, meaning: Meaning): void {
    if ((meaning.kind === "type" || meaning.template) && !this.memberGuesses.has(name))
      this.memberGuesses.set(name, meaning);
  }

  /** Of a name that has been read. */
  meaningOf({ at }: Name): Meaning | undefined {
    return this.meanings.get(at);
  }

  /** How far ahead the name of a type ends, if one begins at `ahead`. */
  endOfType(ahead: number): number | undefined {
    const path = this.scan(ahead);
    if (path?.meaning?.kind !== "type") return undefined;
    if (path.meaning.template !== "always" || path.parts.at(-1)) return path.end;
    // In `pair p(1, 2)` and `pair{1, 2}`, the values tell what the template's arguments are.
    const next = this.parser.peek(path.end);
    const after = this.parser.peek(path.end + 1);
    const hasValues =
      next.text === "{" || (this.parser.isIdentifier(next) && ["(", "{", "="].includes(after.text));
    return hasValues || (next.text === "(" && this.parser.peek(ahead).text.startsWith("std::"))
      ? path.end
      : undefined;
  }

  /** Whether `Owner::*` begins at `ahead`. */
  atMemberStar(ahead: number): boolean {
    const { parser } = this;
    if (parser.peek(ahead + 1).text !== "::") return false;
    const end = this.scan(ahead)?.end ?? ahead;
    return parser.peek(end - 1).text === "::" && parser.peek(end).text === "*";
  }

  /** `isMember` is for a name after `.` or `->`. */
  scan(ahead: number, isMember = false): Path | undefined {
    const { parser } = this;
    const token = parser.peek(ahead);
    if (token.kind !== "name") return token.text === "::" ? this.scanParts(ahead, isMember) : undefined;
    const next = parser.peek(ahead + 1).text;
    if (next === "::" || next === "<" || BEGIN_PATHS.has(token.text)) return this.scanParts(ahead, isMember);
    // Nearly every name is one plain word.
    if (!parser.isIdentifier(token)) return undefined;
    const meaning = isMember ? this.guess(token) : parser.meaningAt(ahead);
    if (meaning) this.meanings.set(token, meaning);
    return { parts: ONE_PLAIN_PART, end: ahead + 1, ownerMeanings: NO_OWNERS, meaning };
  }

  private scanParts(ahead: number, isMember: boolean): Path | undefined {
    const { parser } = this;
    const text = () => parser.peek(end).text;
    let end = ahead;
    const isType = text() === "typename";
    if (isType) end++;
    const isFromFile = text() === "::";
    if (isFromFile) end++;
    const parts: boolean[] = [];
    const ownerMeanings: Meaning[] = [];
    for (;;) {
      const isTemplate = text() === "template" && (isMember || parts.length > 0);
      if (isTemplate) end++;
      const token = parser.peek(end);
      let meaning: Meaning | undefined;
      let hasArguments = false;
      if (token.text === "decltype" && parser.peek(end + 1).text === "(") {
        end = parser.afterBrackets(end + 1);
        meaning = SOME_TYPE;
      } else if (parser.isIdentifier(token)) {
        const isOwner = parser.peek(++end).text === "::";
        const owner = ownerMeanings.at(-1);
        if (owner) meaning = this.member(owner, token);
        else if (isMember && !isOwner) meaning = this.guess(token);
        else if (isFromFile)
          meaning = parser.file.find(token.text) ?? parser.library.find(withoutStd(token.text));
        else meaning = parser.meaningAt(end - 1, isOwner ? hasMembers : undefined);
        if (meaning) this.meanings.set(token, meaning);
        const after = text() === "<" ? this.afterArguments(end, meaning, isTemplate) : undefined;
        hasArguments = after !== undefined;
        end = after ?? end;
      } else {
        // `Point::operator+` and `Point::~Point` end in no plain name.
        return parts.length > 0 || isFromFile ? { parts: [...parts, false], end, ownerMeanings } : undefined;
      }
      parts.push(hasArguments);
      if (text() !== "::")
        return {
          parts,
          end,
          ownerMeanings,
          meaning: isType ? { members: meaning?.members, kind: "type" } : meaning,
        };
      ownerMeanings.push(meaning ?? SOME_TYPE);
      end++;
    }
  }

  private member(owner: Meaning, name: Token): Meaning | undefined {
    const found = owner.members?.find(name.text);
    // `Point::Point` is the constructor.
    if (owner.kind === "type" && owner.at?.text === name.text) return undefined;
    return found ?? (owner.kind === "type" ? this.guess(name) : undefined);
  }

  private guess({ text, source }: Token): Meaning | undefined {
    const meaning = this.memberGuesses.get(text);
    return source.isSystemHeader && !meaning?.at?.source.isSystemHeader ? undefined : meaning;
  }

  /** Where the `<` at `ahead` is closed, unless it means "less than". */
  private afterArguments(
    ahead: number,
    meaning: Meaning | undefined,
    isTemplate: boolean,
  ): number | undefined {
    const { parser } = this;
    const isCertain = isTemplate || (meaning?.kind === "type" && meaning.template);
    const startsWithType = () => parser.nested(() => parser.specifiers.declarationAt(ahead + 1));
    const end = parser.templates.afterArguments(ahead);
    if (isCertain) return end ?? ahead + 1;
    if (end === undefined) return undefined;
    // In `p.count < 3 && y > (z + 1)`, the member only shares its name with a template.
    const inside = Array.from({ length: end - ahead }, (_, index) => parser.peek(ahead + index).text);
    const isCall =
      meaning?.template && parser.peek(end).text === "(" && !inside.includes("&&") && !inside.includes("||");
    return isCall || startsWithType() ? end : undefined;
  }

  /** Reads what stands before the last `::`, and tells whether the rest has template arguments. */
  owner(isMember = false): { owner?: Owner; hasArguments: boolean; ownerMeanings: readonly Meaning[] } {
    const { parser } = this;
    const { parts = ONE_PLAIN_PART, ownerMeanings = NO_OWNERS } = this.scan(0, isMember) ?? {};
    parser.accept("typename");
    if (parts === ONE_PLAIN_PART) return { owner: undefined, hasArguments: false, ownerMeanings };
    let owner: Owner | undefined = parser.accept("::") && "file";
    for (const hasArguments of parts.slice(0, -1)) {
      if (!owner && parser.isIdentifier() && !this.meanings.has(parser.token)) {
        rejectUnsupportedName(parser.token);
        fail(
          parser.token,
          `'${parser.token.text}' is not the name of a class or a namespace${this.hintFor(parser.token.text)}`,
        );
      }
      owner = parser.is("decltype") ? this.decltype() : this.part(owner, hasArguments);
      parser.expect("::");
    }
    return { owner, hasArguments: parts[parts.length - 1], ownerMeanings };
  }

  private hintFor(name: string): string {
    return (
      knownAbsence(name) ?? didYouMean(name, nearestName(name, ["std", ...this.parser.knownNames().keys()]))
    );
  }

  name(what?: string, isMember = false): Name {
    const { owner, hasArguments } = this.owner(isMember);
    return this.part(owner, hasArguments, what);
  }

  private part(owner: Owner | undefined, hasArguments: boolean, what?: string): Name {
    const { parser } = this;
    parser.accept("template");
    const at = parser.is("operator") ? parser.expressions.operatorName() : parser.identifier(what);
    if (!owner && this.meanings.get(at)?.isPack) parser.templates.unexpanded.push(at);
    return { at, owner, templateArguments: hasArguments ? parser.templates.arguments() : undefined };
  }

  decltype(): Decltype {
    const { parser } = this;
    const at = parser.advance();
    parser.expect("(");
    const isBracketed = parser.is("(") && parser.peek(parser.afterBrackets()).text === ")";
    const operand = parser.expressions.closed(parser.expressions.expression());
    return { kind: "dialect", form: "decltype", at, operand, isBracketed };
  }
}
