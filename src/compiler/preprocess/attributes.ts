/**
 * Attributes may stand almost anywhere, and few change what a program does. So they are taken out before parsing.
 * Those that change a layout are left as marks on the tokens of the members, where `layOutRecord` finds them.
 */
import { readNumber } from "./literals.ts";
import { fail, type LayoutMarks, type Token, type Warn } from "./token.ts";

const ALIGNMENT_WORDS = new Set(["aligned", "align", "_Alignas", "alignas"]);
const BEFORE_BRACKETS = new Set("__attribute__ __attribute __declspec __pragma _Alignas alignas".split(" "));
const CALLS_A_FUNCTION = new Set(["constructor", "destructor", "cleanup"]);
const RECORD_WORDS = new Set(["struct", "union", "class"]);
const GREATEST_ALIGNMENT = 16;
/** Each costs a walk over its declaration. */
const MOST_IN_A_DECLARATION = 64;

/** Other spellings of keywords. An empty one has no meaning on this machine. */
const SPELLINGS = new Map(
  Object.entries({
    const: "__const __const__",
    volatile: "__volatile __volatile__",
    signed: "__signed __signed__",
    inline: "__forceinline _inline",
    __typeof__: "__typeof",
    _Alignof: "__alignof __alignof__",
    "": "__extension__ __cdecl __stdcall _stdcall __fastcall _fastcall __thiscall __thread _Thread_local",
  }).flatMap(([keyword, others]) => others.split(" ").map((other) => [other, keyword])),
);

/** Attributes that stood just before the token at `index`. */
interface Request {
  readonly index: number;
  readonly marks: LayoutMarks;
}

export function withoutAttributes(tokens: readonly Token[], warn: Warn): Token[] {
  const kept: Token[] = [];
  const requests: Request[] = [];
  for (let index = 0; index < tokens.length; ) {
    const token = tokens[index];
    const end = endOfAttribute(tokens, index);
    if (end === undefined) {
      const text = SPELLINGS.get(token.text);
      if (text !== "") kept.push(text ? { ...token, text } : token);
      index++;
      continue;
    }
    const attribute = tokens.slice(index, end);
    const ignored = attribute.find((word) => CALLS_A_FUNCTION.has(plainName(word)));
    if (ignored) warn(ignored, `the attribute '${ignored.text}' is ignored, so call the function yourself`);
    const marks = layoutMarksIn(attribute, warn);
    if (marks) requests.push({ index: kept.length, marks });
    // This one belongs to a function, so the parser must see it.
    if (token.text === "__attribute__" && attribute.some((word) => plainName(word) === "interrupt"))
      for (const word of attribute) kept.push(word);
    index = end;
  }
  if (requests.length > 0) markMembers(kept, requests);
  return kept;
}

const plainName = ({ text }: Token): string => text.replace(/^__(\w+)__$/, "$1");

/** Where the attribute ends that begins at `start`, if one does. */
function endOfAttribute(tokens: readonly Token[], start: number): number | undefined {
  const { text } = tokens[start];
  const isStandard = text === "[" && tokens[start + 1].text === "[";
  if (!isStandard && !(BEFORE_BRACKETS.has(text) && tokens[start + 1].text === "(")) return undefined;
  const [opening, closing] = isStandard ? "[]" : "()";
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    if (tokens[index].text === opening) depth++;
    else if (tokens[index].text === closing && --depth === 0) return index + 1;
  }
  return fail(tokens[start], `this attribute is never closed with '${closing}'`);
}

function layoutMarksIn(attribute: readonly Token[], warn: Warn): LayoutMarks | undefined {
  const packed = attribute.some((word) => plainName(word) === "packed");
  const index = attribute.findIndex((word) => ALIGNMENT_WORDS.has(plainName(word)));
  const alignment = index < 0 ? undefined : alignmentAfter(attribute.slice(index), warn);
  if (!packed && !alignment) return undefined;
  return { ...(packed && { packing: 1 }), ...(alignment && { alignment }) };
}

function alignmentAfter([word, opening, size, closing]: readonly Token[], warn: Warn): number | undefined {
  if (opening?.text !== "(") return GREATEST_ALIGNMENT;
  const value = size.kind === "number" && closing.text === ")" ? Number(readNumber(size).value) : 0;
  if (Number.isInteger(Math.log2(value)) && value >= 1) return value;
  warn(word, "an alignment must be a plain number here, and a power of two, so this one is ignored");
  return undefined;
}

/** The braces of a struct, a union or a class. */
interface Body {
  /** Where its `struct` is. */
  readonly keyword: number;
  /** Its tokens, but not those inside any inner braces, cut at each `;`. */
  readonly declarations: number[][];
}

function markMembers(tokens: Token[], requests: readonly Request[]): void {
  const marksAt = new Map<number, LayoutMarks>();
  for (const { index, marks } of requests) marksAt.set(index, { ...marksAt.get(index), ...marks });
  const mark = (indexes: readonly number[], marks?: LayoutMarks) => {
    for (const index of marks ? indexes : []) tokens[index] = { ...tokens[index], ...marks };
  };

  const finish = ({ keyword, declarations }: Body, closing: number) => {
    for (const declaration of declarations) {
      for (const index of declaration.filter((at) => marksAt.has(at)).slice(0, MOST_IN_A_DECLARATION))
        mark(declaratorsAt(tokens, declaration, index), marksAt.get(index));
    }
    // To align the first member is to align the whole.
    const { packing, alignment } = { ...marksAt.get(keyword + 1), ...marksAt.get(closing + 1) };
    if (packing) mark(declarations.flat(), { packing });
    if (alignment) mark(firstDeclarator(tokens, declarations[0]), { alignment });
    // These are not also for a member whose type this struct is.
    marksAt.delete(keyword + 1);
    marksAt.delete(closing + 1);
  };

  const open: (Body | undefined)[] = [];
  let keyword: number | undefined;
  for (const [index, { text }] of tokens.entries()) {
    const body = text === "}" ? open.pop() : open.at(-1);
    if (text === "}" && body) finish(body, index);
    else body?.declarations.at(-1)?.push(index);
    if (text === ";") body?.declarations.push([]);
    if (text === "{") open.push(keyword === undefined ? undefined : { keyword, declarations: [[]] });
    if (RECORD_WORDS.has(text)) keyword = index;
    else if (["{", ";", "(", ")", "="].includes(text)) keyword = undefined;
  }
}

function firstDeclarator(tokens: readonly Token[], declaration: readonly number[]): readonly number[] {
  const comma = declaration.findIndex((index) => tokens[index].text === ",");
  return comma < 0 ? declaration : declaration.slice(0, comma);
}

/** An attribute that opens a declaration is for all its members, and any other for the member that it stands by. */
function declaratorsAt(
  tokens: readonly Token[],
  declaration: readonly number[],
  at: number,
): readonly number[] {
  if (at === declaration[0]) return declaration;
  const start = declaration.findLastIndex((index) => index < at && tokens[index].text === ",");
  return firstDeclarator(tokens, declaration.slice(start + 1));
}
