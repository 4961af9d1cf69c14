/** What in a program's text shows which compiler it was written for. */
import type { Dialect } from "./dialect.ts";
import type { ProgramFile } from "./dialect-text.ts";

export interface Clue {
  readonly dialect: Dialect;
  readonly weight: number;
  /** For the user, such as "it calls initwindow". */
  readonly reason: string;
}

/** The other compiler has nothing like it. */
const PROOF = 8;
/** The other compiler refuses it, but people do move programs across and leave such things in. */
export const SIGN = 3;
/** Either compiler takes it. */
const HABIT = 1;

const WINBGIM_FUNCTIONS = `swapbuffers readimagefile writeimagefile ismouseclick getmouseclick
  clearmouseclick registermousehandler mousex mousey getmaxwidth getmaxheight getwindowwidth getwindowheight
  setcurrentwindow getactivepage getvisualpage outstreamxy outstream COLOR RGB GetAsyncKeyState GetKeyState
  GetSystemMetrics GetCursorPos GetTickCount Sleep Beep PlaySound loadBMP opengraph opengraphsize`.split(
  /\s+/,
);

const TURBO_C_FUNCTIONS = `clrscr gotoxy textcolor textbackground textmode randomize int86 geninterrupt sound
  nosound bioskey farmalloc inportb outportb`.split(/\s+/);

const WINDOWS_HEADER = /^(winbgim|windows|mmsystem)\.h$/;
const STANDARD_CPP_HEADER = /^(\w+|bits\/stdc\+\+\.h)$/;
const TURBO_C_HEADER = /^(iostream|fstream|iomanip|strstrea|strstream|constrea|alloc|bios|mem)\.h$/;

const DRIVER_FOLDER = /\binitgraph\s*\([^;]{0,160}bgi/i;
const NO_DRIVER_FOLDER = /\binitgraph\s*\([^;]{0,160}(" ?"|NULL|nullptr|,\s*0)\s*\)/;

/** On DOS this would turn all else to the shape's colour. In WinBGIm it is how a label gets the colour behind it. */
const BACKGROUND_LIKE_SHAPE =
  /\bsetfillstyle\s*\([^,;]{1,40},\s*(?!BLACK\b|0\b)(\w+)\s*\)[^{}]{0,300}?\b(?:bar|bar3d|floodfill|fillellipse|fillpoly)\s*\([^{}]{0,300}?\bsetbkcolor\s*\(\s*\1\s*\)(?!\s*;\s*clear)/;

/** Without one of these, WinBGIm's setbkcolor has next to nothing to show. */
const SHOW_BACKGROUND = ["cleardevice", "clearviewport", "outtext", "outtextxy"];

/** The whole program, for asking questions of. */
export class ProgramText {
  readonly headers: readonly string[];
  private readonly code: string;
  private readonly called: ReadonlySet<string>;
  private readonly defined: ReadonlySet<string>;

  constructor(readonly files: readonly ProgramFile[]) {
    this.code = files.map(({ code }) => code).join("\n");
    this.headers = files
      .flatMap(({ withoutComments }) => captures(withoutComments, /#[ \t]*include[ \t]*[<"]([^>"\n]{1,80})/g))
      .map((name) => name.trim().toLowerCase());
    this.called = new Set(captures(this.code, /\b(\w+)\s*\(/g));
    this.defined = new Set([
      ...captures(this.code, /\b(\w+)\s*\([^(){};]*\)\s*\{/g),
      ...captures(this.code, /#[ \t]*define[ \t]+(\w+)/g),
    ]);
  }

  has(pattern: RegExp): boolean {
    return pattern.test(this.code);
  }

  /** The same, with the insides of strings. */
  spells(pattern: RegExp): boolean {
    return this.files.some(({ withoutComments }) => pattern.test(withoutComments));
  }

  /** Whether it calls the library's function of this name, and not one of its own. */
  calls(name: string): boolean {
    return this.called.has(name) && !this.defined.has(name);
  }

  includes(pattern: RegExp): string | undefined {
    return this.headers.find((name) => pattern.test(name));
  }

  fileNamed(pattern: RegExp): string | undefined {
    return this.files.map(({ name }) => name.replace(/.*[/\\]/, "")).find((name) => pattern.test(name));
  }
}

const captures = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), (match) => match[1]);

/** A weight, and a reason if the program shows it. */
type Finding = readonly [weight: number, reason: string | false | undefined];

function signsOfWinbgim(program: ProgramText): Finding[] {
  const call = WINBGIM_FUNCTIONS.find((name) => program.calls(name));
  const header = program.includes(WINDOWS_HEADER) ?? program.includes(STANDARD_CPP_HEADER);
  // Turbo C++ refuses a call without a prototype, and its graphics.h has none for these.
  const isCpp = program.fileNamed(/\.(cpp|cc|cxx)$/i) !== undefined;
  const lacksHeader = (name: string, header: string) =>
    isCpp &&
    program.calls(name) &&
    !program.headers.includes(header) &&
    `it calls ${name} without including ${header}`;
  const hasBool =
    program.has(/\bbool\s+\w/) && !program.has(/\b(typedef\b[^;]{1,80}|enum\s+|define\s+)bool\b/);
  return [
    [3 * PROOF, program.calls("initwindow") && "it calls initwindow"],
    [PROOF, call && `it calls ${call}`],
    [PROOF, program.has(/\busing\s+namespace\b|\bstd\s*::/) && "it uses namespace std"],
    [PROOF, header && `it includes ${header}`],
    [SIGN, lacksHeader("getch", "conio.h") || lacksHeader("delay", "dos.h")],
    [SIGN, hasBool && "it uses bool"],
    [SIGN, program.has(/\(\s*char\s*\*\s*\)\s*"/) && "it casts a string to char *"],
    [SIGN, program.has(BACKGROUND_LIKE_SHAPE) && "it sets the background to the colour of a shape"],
    [HABIT, isCpp && program.spells(NO_DRIVER_FOLDER) && "it is C++, and gives initgraph no BGI folder"],
  ];
}

function signsOfTurboC(program: ProgramText): Finding[] {
  const call = TURBO_C_FUNCTIONS.find((name) => program.calls(name));
  const header = program.includes(TURBO_C_HEADER);
  const dosName = program.fileNamed(/^[A-Z\d_~-]{1,8}\.(C|CPP)$/);
  const setsBareBackground =
    program.calls("setbkcolor") && !SHOW_BACKGROUND.some((name) => program.calls(name));
  return [
    [SIGN + HABIT, program.has(/\bvoid\s+main\s*\(/) && "it has void main"],
    [SIGN + HABIT, call && `it calls ${call}`],
    [SIGN + HABIT, program.has(/\b(far|huge)\s*\*\s*\w+\s*[=;,]/) && "it has far pointers"],
    [SIGN, header && `it includes ${header}`],
    [SIGN, dosName && `${dosName} is named as DOS names files`],
    [HABIT, program.spells(DRIVER_FOLDER) && "it gives initgraph the path of a BGI folder"],
    [HABIT, setsBareBackground && "it calls setbkcolor, and never clears the screen"],
    // WinBGIm's header is C++.
    [HABIT, program.fileNamed(/\.c$/i) && "it is written in C"],
  ];
}

export function findClues(program: ProgramText): Clue[] {
  const clues = (dialect: Dialect, findings: Finding[]) =>
    findings.flatMap(([weight, reason]) => (reason ? [{ dialect, weight, reason }] : []));
  return [...clues("winbgim", signsOfWinbgim(program)), ...clues("turbo-c", signsOfTurboC(program))];
}
