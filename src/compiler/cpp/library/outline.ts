/**
 * Cuts a header of the C++ library into its declarations, by its layout alone. docs/cpp-library.md gives the layout
 * that this counts on.
 */

export interface Declaration {
  /** Whole lines. */
  readonly text: string;
  /** It is wanted once one of these is mentioned. With none, it is wanted as soon as what holds it is. */
  readonly names: readonly string[];
  readonly kind: "class" | "class template" | "namespace" | "other";
  /** Words of its head. It is of no use without those of them that are classes. */
  readonly operands: readonly string[];
}

const INDENT = 4;
const COMMENT = /^\s*\/\*/;
const INNERMOST_ANGLES = /<[^<>]*>/g;
const CLASS = /^\s*(template\s+)?(?:inline )?(class|struct|namespace) (\w+)/;
const FUNCTION = /^[^(=]*?(~?\w+)\(/;
const ALIAS = /^\s*(?:template\s+)?(?:typedef\b|using \w+ =)/;
const OPERATOR = /\boperator\b(""\w+)?(.*)/s;
const DECLARED_NAME = /\w+(?=\s*(?:[,=[]|$))/g;
const DEDUCED_CLASS = /\w+(?=<)/g;
const CHANGED_FIRST_PARAMETER = /(?<=\()\w+(?= &)/g;
/** These take part in a class without being named. */
const UNNAMED_MEMBER = /\b(?:virtual|override|friend)\b|~/;

/** What a declaration begins with, after its indentation. */
const OPENING = String.raw`(?!(?:public|protected|private):)[^\s{}]`;

/** Cuts before each line that matches, unless it follows the `>` of a lone `template <…>`. */
const cut = (text: string, line: string): string[] => text.split(new RegExp(`(?<!>\n)^(?=${line})`, "m"));

export const declarationsOf = (header: string): Declaration[] =>
  cut(header, OPENING).map((text) => describe(text));

export const linesIn = (text: string): number => text.split("\n").length - 1;

/** The parts of a class or a namespace. Its first line, its labels and its last line are parts too. */
export function membersOf(owner: Declaration): Declaration[] {
  const outer = owner.text.search(/\S/);
  const [opening, ...members] = cut(owner.text, String.raw` {${outer + INDENT}}${OPENING}| {${outer}}\S`);
  return [always(opening), ...members.map((text) => describe(text, owner))];
}

const always = (text: string, operands: readonly string[] = []): Declaration => ({
  text,
  names: [],
  kind: "other",
  operands,
});

const wordsIn = (text = ""): string[] => text.match(/\w+/g) ?? [];

function describe(text: string, owner?: Declaration): Declaration {
  if (text[0] === "#" || COMMENT.test(text)) return always(text);
  const [written] = text.split(/[{;]/, 1);
  const [, suffix, operands] = OPERATOR.exec(written) ?? [];
  if (suffix) return { text, names: [suffix], kind: "other", operands: [] };
  if (operands) return always(text, wordsIn(operands));

  const head = withoutAngles(written).replace(/decltype\(.*?\) /, "");
  const [, template, keyword, tag] = CLASS.exec(head) ?? [];
  if (tag) {
    const kind = keyword === "namespace" ? keyword : template ? "class template" : "class";
    const specialisedFor = new RegExp(`${keyword} ${tag}<(\\w+)`).exec(written)?.[1];
    return { text, names: [tag], kind, operands: wordsIn(specialisedFor) };
  }

  const isAlias = ALIAS.test(head);
  const called = isAlias ? undefined : FUNCTION.exec(head)?.[1];
  const names = called ? [called] : (head.replace(/=.*/s, "=").match(DECLARED_NAME) ?? []);
  if (!owner || owner.kind === "namespace")
    return { text, names, kind: "other", operands: called ? exactParameters(written, called) : [] };
  const isMethod = called && !owner.names.includes(called) && !UNNAMED_MEMBER.test(head);
  return isMethod || isAlias ? { text, names, kind: "other", operands: [] } : always(text);
}

/** The types among a function's parameters that no temporary of another type can stand in for. */
function exactParameters(head: string, name: string): string[] {
  const parameters = head.slice(head.indexOf(`${name}(`));
  return parameters.match(head.includes("template") ? DEDUCED_CLASS : CHANGED_FIRST_PARAMETER) ?? [];
}

function withoutAngles(text: string): string {
  const shorter = text.replace(INNERMOST_ANGLES, "");
  return shorter === text ? text : withoutAngles(shorter);
}
