/** What becomes of text that is pasted on the page, or over a whole file in the editor. docs/your-programs.md has the table. */
import { isCode, singleFile } from "../../src/program/bundle.ts";
import { isHeader, isSource } from "../../src/program/project.ts";
import { textOf } from "../editor/program-text.ts";
import { isVersionOf, isWork, linesLost } from "../programs/likeness.ts";
import {
  isProgramKind,
  PROGRAM_KINDS,
  type ProgramKind,
  recognise,
  type TextKind,
} from "../programs/recognise.ts";
import { TEMPLATES } from "../programs/templates.ts";
import { drafts } from "../storage/browser-stores.ts";
import type { Desk, Note } from "./desk.ts";
import { openLink } from "./links.ts";
import { keepCopy } from "./my-programs.ts";
import { openJson } from "./open-files.ts";
import { savedNames, settingsForOffer } from "./programs.ts";
import { freeName, withEnding, withFiles } from "./project-edits.ts";

const TOOK = "Took the pasted text for";

/** Text that is no program leaves the open one as it is. */
const USES: Record<Exclude<TextKind, ProgramKind>, (desk: Desk, text: string) => unknown> = {
  link(desk, text) {
    openLink(desk, text.slice(text.indexOf("#")).trim());
    desk.say(`${TOOK} a link.`);
  },
  profile(desk, text) {
    desk.say(`${TOOK} a machine's profile, to run your program on.`);
    return openJson(desk, "pasted.json", text);
  },
  lesson(desk, text) {
    desk.say(`${TOOK} a lesson, to be listed under Lessons.`);
    return openJson(desk, "pasted.json", text);
  },
  modeline: (desk, mode) =>
    desk.say(`${TOOK} a modeline, which is a video mode and not a program.`, {
      label: "Use it as the mode",
      act: () => desk.lab.choose({ mode, oddTotal: true, interlaced: undefined }),
    }),
  dump: (desk) => desk.say(`${TOOK} a simulator's dump. Open the .vcd file itself, or drop it on the page.`),
  "hardware description": (desk) =>
    desk.say(
      `${TOOK} Verilog or VHDL. Run it in your simulator, and drop the .vcd file of that run on the page.`,
    ),
};

export function pasteOnPage(desk: Desk, text: string): void {
  const kind = recognise(text);
  desk.shelf.set(undefined);
  if (isProgramKind(kind)) openApart(desk, text, kind);
  else if (kind) desk.explaining(async () => USES[kind](desk, text));
  else desk.say("The pasted text does not look like a whole program, so nothing was done with it.");
}

/** False leaves it to the editor, as an ordinary edit that can be undone there. */
export function pasteOverFile(desk: Desk, file: string, text: string): boolean {
  const { program, firmware, draft } = desk.value;
  const contents = program.files.get(file);
  // A routine of the firmware or a data file may hold anything.
  const kind = contents !== undefined && isCode(file) ? recognise(text) : undefined;
  if (contents === undefined || kind === undefined) return false;
  if (!isProgramKind(kind)) {
    desk.explaining(async () => USES[kind](desk, text));
    return true;
  }

  const before = textOf(file, contents) ?? "";
  const isAlone = program.files.size === 1;
  const isUnused = before.trim() === "" || TEMPLATES.some((template) => template.text === before);
  if (isAlone && isUnused && (!fits(kind, file) || (kind === "c++" && /\.c$/i.test(file)))) {
    const fitted = freeName(withEnding(file, PROGRAM_KINDS[kind].ending), savedNames());
    desk.write({ ...settingsFor(desk, fitted, text), firmware }, draft);
    desk.say(`${describe(kind)}, so ${file} is now ${fitted}.${caveatOf(kind)}`);
    return true;
  }
  const isAnother =
    isAlone && !isUnused && isWork(before) && (draft || isWork(text)) && !isVersionOf(before, text);
  if (isAnother || !fits(kind, file)) {
    openApart(desk, text, kind, file);
    return true;
  }
  const keepEarlier = async () =>
    desk.say(`The earlier one is ${(await keepCopy({ program, firmware })).name}, under My programs.`);
  const offer =
    draft && !isUnused && linesLost(before, text) > 0
      ? { label: "Keep the earlier one too", act: () => desk.explaining(keepEarlier) }
      : undefined;
  // After the edit, which takes away any earlier note.
  setTimeout(() => desk.say(`${describe(kind)}, and put it in ${file}.${caveatOf(kind)}`, offer));
  return false;
}

/** If the program's only file is plainly not what its name says. */
export function noteOnEnding(desk: Desk): Note | undefined {
  const { files } = desk.value.program;
  if (files.size !== 1) return undefined;
  const [[file, contents]] = files;
  const kind = recognise(textOf(file, contents) ?? "");
  if (!isProgramKind(kind) || (fits(kind, file) && !isHeader(file))) return undefined;
  const { title, ending } = PROGRAM_KINDS[kind];
  const fitted = withEnding(file, ending);
  return {
    text: `${file} looks like ${title}.`,
    offer: { label: `Rename it ${fitted}`, act: () => desk.renameFile(file, fitted) },
  };
}

/** A `.c` file that needs C++ is built as C++, so any source will do for either. */
function fits(kind: ProgramKind, path: string): boolean {
  if (kind === "tektronix") return /\.(tek|plt)$/i.test(path);
  return kind === "display file" ? /\.df$/i.test(path) : isSource(path) || isHeader(path);
}

/** `file` is the one that it was pasted over. Changed routines stay with whoever is in the editor. */
function openApart(desk: Desk, text: string, kind: ProgramKind, file?: string): void {
  const { program, firmware, draft } = desk.value;
  const { machine, mode } = desk.lab.settings;
  const name = freeName(`pasted${PROGRAM_KINDS[kind].ending}`, savedNames());
  const keepsMode = file !== undefined && fits(kind, file);
  const settings = { ...settingsFor(desk, name, text), ...(keepsMode && { mode }) };
  if (!desk.write({ ...settings, firmware: file === undefined ? undefined : firmware })) return;

  const putIn = (path: string) => {
    if (desk.value.draft) drafts.remove(desk.value.draft);
    desk.write({ program: withFiles(program, new Map([[path, text]])), firmware, machine, mode }, draft);
  };
  const unharmed = draft ? ` ${program.name} is as you left it.` : "";
  const routines = desk.value.firmware ? " Your changed routines came with it." : "";
  desk.say(
    `${describe(kind)}, and opened it as ${name}.${routines}${unharmed}${caveatOf(kind)}`,
    file === undefined ? undefined : { label: `Put it in ${file} instead`, act: () => putIn(file) },
  );
}

function settingsFor(desk: Desk, name: string, text: string) {
  return settingsForOffer({ program: singleFile(name, text) }, desk.lab.settings);
}

const describe = (kind: ProgramKind) => `${TOOK} ${PROGRAM_KINDS[kind].title}`;

const caveatOf = (kind: ProgramKind) =>
  kind === "glut" ? " Flyback does not run OpenGL yet: it draws with graphics.h and display files." : "";
