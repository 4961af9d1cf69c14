/** Works out which declarations of the C++ library a program needs, from the names that it mentions. */
import { type Declaration, declarationsOf, membersOf } from "./outline.ts";

const COMMENT_OR_QUOTED = /\/\*.*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gs;
/** A number with its suffix, or a name with what stands before and after it. */
const MENTION = /\d+([a-z]\w*)?|(\.|->|::)? ?([a-z_]\w*)(?=( ?<| \w)?)/gi;

/** A directive, or an enum, whose words are all new names. */
const MENTIONS_NOTHING = /^#|^ *enum /;

/** What the compiler calls of its own accord. */
const CORE_HEADER = "initializer_list";
const RANGE_METHODS = ".begin .end";
const STRUCTURED_BINDING = /\bauto (?:const )?(?:&+ )?\[/;

/** The outline of every header. One serves any number of programs. */
export class Library {
  readonly headers = new Map<string, readonly Declaration[]>();
  readonly classNames = new Set<string>();
  private readonly members = new Map<Declaration, readonly Declaration[]>();

  constructor(texts: readonly (readonly [name: string, text: string])[]) {
    for (const [name, text] of texts) this.headers.set(name, declarationsOf(text));
    const outermost = [...this.headers.values()].flat();
    const inNamespaces = outermost.flatMap((one) => (one.kind === "namespace" && this.membersOf(one)) || []);
    for (const { kind, names } of [...outermost, ...inNamespaces])
      if (kind === "class" || kind === "class template") this.classNames.add(names[0]);
  }

  /** Undefined for what is neither a class nor a namespace. */
  membersOf(declaration: Declaration): readonly Declaration[] | undefined {
    if (declaration.kind === "other") return undefined;
    const members = this.members.get(declaration) ?? membersOf(declaration);
    this.members.set(declaration, members);
    return members;
  }
}

/** A declaration that has not been needed so far. */
interface Candidate {
  readonly declaration: Declaration;
  /** For a member: the names of its class's methods, which hide the library's functions from it. */
  readonly siblings?: ReadonlySet<string>;
}

export class Selection {
  private readonly chosen = new Set<Declaration>();
  private readonly chosenClasses = new Set<string>();
  private candidates: Candidate[] = [];
  /** Every name that was mentioned; those that stood on their own; and those that stood as a template's does. */
  private readonly words = new Set<string>();
  private readonly freeNames = new Set<string>();
  private readonly templateNames = new Set<string>();

  constructor(
    private readonly library: Library,
    program: string,
  ) {
    this.note(`${program} ${RANGE_METHODS} ${STRUCTURED_BINDING.test(program) ? "get" : ""}`);
    for (const [header, declarations] of library.headers)
      for (const declaration of declarations) {
        if (header === CORE_HEADER) this.choose({ declaration });
        else this.candidates.push({ declaration });
      }
    while (this.chooseMore());
  }

  /** The header with all else left blank, so that its lines keep their numbers. */
  textOf(declarations: readonly Declaration[]): string {
    const kept = (declaration: Declaration) => {
      if (!this.chosen.has(declaration)) return declaration.text.replace(/.+/g, "");
      const members = this.library.membersOf(declaration);
      return members ? this.textOf(members) : declaration.text;
    };
    return declarations.map(kept).join("");
  }

  /** Whether the header has more to give than its directives and comments. */
  drawsOn(declarations: readonly Declaration[]): boolean {
    return declarations.some((one) => one.names.length + one.operands.length > 0 && this.chosen.has(one));
  }

  /** The public names that were left out, but for the members of classes that were. */
  namesLeftOut(): string[] {
    return this.candidates
      .flatMap(({ declaration }) => declaration.names)
      .filter((name) => /^[a-z]/.test(name));
  }

  private chooseMore(): boolean {
    const { candidates, chosen } = this;
    const before = chosen.size;
    this.candidates = [];
    for (const candidate of candidates) {
      if (this.isNeeded(candidate)) this.choose(candidate);
      else this.candidates.push(candidate);
    }
    return chosen.size > before;
  }

  private isNeeded({ declaration: { names, kind, operands }, siblings }: Candidate): boolean {
    const mentioned = kind === "class template" ? this.templateNames : siblings ? this.words : this.freeNames;
    return (
      (names.length === 0 || names.some((name) => mentioned.has(name))) &&
      operands.every((word) => this.chosenClasses.has(word) || !this.library.classNames.has(word))
    );
  }

  private choose({ declaration, siblings }: Candidate): void {
    this.chosen.add(declaration);
    const members = this.library.membersOf(declaration);
    if (members) {
      this.chosenClasses.add(declaration.names[0]);
      const hiding = new Set(declaration.kind === "namespace" ? [] : members.flatMap(({ names }) => names));
      for (const member of members) this.candidates.push({ declaration: member, siblings: hiding });
    } else if (!MENTIONS_NOTHING.test(declaration.text)) {
      this.note(declaration.text.replace(COMMENT_OR_QUOTED, " "), siblings);
    }
  }

  private note(text: string, hidden?: ReadonlySet<string>): void {
    for (const [, suffix, before, name, after] of text.matchAll(MENTION)) {
      if (suffix) this.freeNames.add(`""${suffix}`);
      if (!name) continue;
      this.words.add(name);
      if (before === "." || before === "->" || (!before && hidden?.has(name))) continue;
      this.freeNames.add(name);
      // So a function or an array that is called `list` or `map` brings in no container.
      if (before || after) this.templateNames.add(name);
    }
  }
}
