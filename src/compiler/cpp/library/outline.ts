/**
 * Cuts a header of the C++ library into its declarations, by its layout alone, which is many times quicker than
 * reading it. docs/cpp-library.md gives the layout that this counts on.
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
const ALIAS = /^\s*(?:template\s+)?(?:typedef|using)\b/;
const DECLARED_NAME = /\w+(?=\s*(?:[,=[]|$))/g;
/** These take part in a class without being named. */
const UNNAMED_MEMBER = /\b(?:virtual|override|friend)\b|~/;

export const declarationsOf = (header: string): Declaration[] =>
  // A line that ends in `>` is the first half of a template's head.
  header.split(/(?<!>\n)^(?=[^\s{}])(?!(?:public|protected|private):)/m).map((text) => describe(text));

/** The parts of a class or a namespace. Its first line and its last are parts too. */
export function membersOf(owner: Declaration): Declaration[] {
  const outer = owner.text.search(/\S/);
  const start = new RegExp(String.raw`(?<!>\n)^(?= {${outer + INDENT}}[^\s{}]| {${outer}}\S)`, "m");
  const [opening, ...members] = owner.text.split(start);
  return [always(opening), ...members.map((text) => describe(text, owner))];
}

const always = (text: string, operands: readonly string[] = []): Declaration => ({
  text,
  names: [],
  kind: "other",
  operands,
});

function describe(text: string, owner?: Declaration): Declaration {
  if (text[0] === "#" || COMMENT.test(text)) return always(text);
  const [written] = text.split(/[{;]/, 1);
  if (/\boperator\b/.test(written)) return always(text, written.match(/\w+/g) ?? []);

  const head = withoutAngles(written).replace(/decltype\(.*?\) /, "");
  const [, template, keyword, tag] = CLASS.exec(head) ?? [];
  if (tag) {
    const kind = keyword === "namespace" ? keyword : template ? "class template" : "class";
    return { text, names: [tag], kind, operands: [] };
  }

  const isAlias = ALIAS.test(head);
  const called = isAlias ? undefined : FUNCTION.exec(head)?.[1];
  const names = called ? [called] : (head.replace(/=.*/s, "=").match(DECLARED_NAME) ?? []);
  if (!owner || owner.kind === "namespace") {
    // The types of a template's parameters are deduced, so no other argument converts to them.
    const isTemplate = called && head.includes("template");
    const operands = isTemplate ? written.slice(written.indexOf(`${called}(`)).match(/\w+(?=<)/g) : [];
    return { text, names, kind: "other", operands: operands ?? [] };
  }
  const isMethod = called && !owner.names.includes(called) && !UNNAMED_MEMBER.test(head);
  return isMethod || isAlias ? { text, names, kind: "other", operands: [] } : always(text);
}

function withoutAngles(text: string): string {
  const shorter = text.replace(INNERMOST_ANGLES, "");
  return shorter === text ? text : withoutAngles(shorter);
}
