/** What a text is, by the text alone. Where in doubt it says nothing, and the text is left to be what its file's name says. */
import { INSTRUCTIONS } from "../../src/display-file/instructions.ts";
import { cleanText } from "../../src/input/text.ts";
import { findClues, ProgramText, SIGN } from "../../src/program/dialect-clues.ts";
import { readProgramFile } from "../../src/program/dialect-text.ts";
import { definesMain, includesIn, withoutComments, withoutStrings } from "../../src/program/glance.ts";

export const PROGRAM_KINDS = {
  "display file": { ending: ".df", title: "a display file" },
  c: { ending: ".c", title: "a C program" },
  "c++": { ending: ".cpp", title: "a C++ program" },
  // The compiler takes C as C++ more readily than the other way about.
  glut: { ending: ".cpp", title: "a GLUT program" },
  tektronix: { ending: ".tek", title: "a Tektronix stream" },
} as const;

export type ProgramKind = keyof typeof PROGRAM_KINDS;
export type TextKind =
  ProgramKind | "profile" | "lesson" | "modeline" | "link" | "dump" | "hardware description";

export const isProgramKind = (kind: TextKind | undefined): kind is ProgramKind =>
  kind !== undefined && kind in PROGRAM_KINDS;

/** In the order in which they are tried. */
const TESTS: readonly ((text: string) => TextKind | undefined)[] = [
  (text) => (/^\s*https?:\/\/\S+#v\d+\.[\w-]+\s*$/.test(text) ? "link" : undefined),
  asJson,
  (text) => (isDisplayFile(text) ? "display file" : undefined),
  // Before the stream, since a source from DOS may have any control character in its strings.
  asSource,
  (text) => (isStream(text) ? "tektronix" : undefined),
  (text) =>
    /\$var\s+\w+\s+\d+\s/.test(text) && /\$(scope|timescale|enddefinitions)\b/.test(text)
      ? "dump"
      : undefined,
  (text) => (HARDWARE_DESCRIPTION.test(text) ? "hardware description" : undefined),
  (text) => (MODELINE.test(text) ? "modeline" : undefined),
];

export function recognise(given: string): TextKind | undefined {
  const text = cleanText(given);
  for (const test of TESTS) {
    const kind = test(text);
    if (kind) return kind;
  }
  return undefined;
}

/** Verilog's, and VHDL's. */
const HARDWARE_DESCRIPTION = /^[ \t]*(endmodule\b|architecture\s+\w+\s+of\s+\w+\s+is\b)/im;
/** A keyword or a name in quotes, the dot clock and eight counts. Nine bare numbers could be anything. */
const MODELINE =
  /(?:\b(?:modeline|newmode)\s+(?:"[^"\n]*"|\S+)\S*|^[ \t]*"\d+x\d+[^"\n]*")\s+[\d.,]+(?:\s+\d+){8}\b/im;

function asJson(text: string): TextKind | undefined {
  const format = /"format"\s*:\s*"flyback-(profile|lesson)"/.exec(text)?.[1];
  return format && withoutComments(text).trimStart().startsWith("{") ? (format as TextKind) : undefined;
}

/** A display file with a few slips in it is still one. */
const LEAST_SHARE_OF_INSTRUCTIONS = 0.6;
const MNEMONICS = new Set([...INSTRUCTIONS.map(({ mnemonic }) => mnemonic), "colour"]);

function isDisplayFile(text: string): boolean {
  const statements = text
    .split("\n")
    .map((line) =>
      line
        .replace(/["“„].*|;.*/, "")
        .replace(/^(\s*[\p{L}\d_.-]+\s*:)+/u, "")
        .trim()
        .toLowerCase(),
    )
    // Those who come from C or a shell write their comments so, and are better told that by the assembler.
    .filter((line) => line !== "" && !/^(\/\/|#\s)/.test(line));
  const instructions = statements.filter(
    (line) => MNEMONICS.has(line.split(/[\s,]/)[0]) && !/[(){}[\]*]|\s=/.test(line),
  );
  // Other languages have `end`, `call` and `return 0` too.
  const draws = instructions.some((line) => /^(?!return)\w+[\s,]+[-−+]?\d/.test(line));
  return draws && instructions.length >= LEAST_SHARE_OF_INSTRUCTIONS * statements.length;
}

const OPENGL_HEADER = /(^|[/\\])(free)?glut(_std)?\.h$/i;
const CPP_HEADER = /^([a-z_]+|(iostream|fstream|iomanip|strstream)\.h|bits\/.*)$/i;
const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join("|"), "m");
const ONLY_IN_CPP = anyOf(
  /\busing\s+namespace\b|\btemplate\s*<|\w\s*::\s*~?\w|\bnullptr\b|\b(?:static|const|reinterpret)_cast\s*</,
  /\bclass\s+\w+\s*[{:]|\b(?:public|private|protected)\s*:|\bcout\s*<<|\bcin\s*>>|=\s*new\s+\w/,
  // A parameter by reference.
  /[(,]\s*(?:const\s+)?(?:int|float|double|char|long|bool)\s*&\s*\w/,
);
const LIKE_C = anyOf(
  /\bmain\s*\(\s*void\s*\)/,
  // A word of C++ as a name.
  /\b(?:new|class|delete|this|try|catch|template|friend|operator|private|public)\s*[=,;)[(]|\b(?:int|char|float|double)\s+(?:new|this)\b/,
  // Parameters declared in the old way, and a function with no type.
  /\w\s*\(\s*\w+(?:\s*,\s*\w+)*\s*\)\s*(?:int|char|float|double|long)\b/,
  /^(?!main|if|for|while|switch)\w+\s*\([^();]*\)\s*\{/,
);
/** Java, C#, Rust, Go and Kotlin have a `main` too. */
const OTHER_MAIN = /\b(?:public\s+static\s+void|static\s+public\s+void|fn|func|fun)\s+main\b/;

/** A part of a program, with neither `main` nor an `#include`, is left in doubt. */
function asSource(text: string): TextKind | undefined {
  const uncommented = withoutComments(text);
  const headers = includesIn(uncommented);
  const code = withoutStrings(uncommented);
  if (headers.length === 0 && (!definesMain(uncommented) || OTHER_MAIN.test(code))) return undefined;
  if (headers.some((name) => OPENGL_HEADER.test(name)) || /\bglutMainLoop\s*\(/.test(code)) return "glut";
  if (headers.some((name) => CPP_HEADER.test(name)) || ONLY_IN_CPP.test(code)) return "c++";
  return isForWinbgim(text) && !LIKE_C.test(code) ? "c++" : "c";
}

/** WinBGIm's header is C++. Named `.c`, its programs could be taken for Turbo C's, and would lose the `abs` of a float. */
function isForWinbgim(text: string): boolean {
  const program = new ProgramText([readProgramFile("pasted.cpp", text)]);
  const signs = findClues(program).filter(({ weight }) => weight >= SIGN);
  const opensWindow = program.calls("initgraph") || program.calls("initwindow");
  return opensWindow && signs.length > 0 && signs.every(({ dialect }) => dialect === "winbgim");
}

const [POINT_MODE, GRAPH_MODE] = ["\x1c", "\x1d"];

/** It enters graph or point mode, and gives an address there: high y, perhaps two low bytes, high x and low x. */
function isStream(text: string): boolean {
  return new RegExp(`[${POINT_MODE}${GRAPH_MODE}][ -?][\`-\x7f]{0,2}[ -?]?[@-_]`).test(text);
}
