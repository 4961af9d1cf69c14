/** What becomes of the files that a user opens or drops. Each function throws an InputError for what it cannot take. */
import { decodeText, MAX_TEXT_BYTES, utf16Of } from "../../src/input/text.ts";
import { looksLikeDump, openDump } from "../dump/open-dump.ts";
import type { Work } from "../storage/drafts.ts";
import { type BroughtFile, readBrought } from "./brought-files.ts";
import type { Desk } from "./desk.ts";
import { addPrograms } from "./my-programs.ts";
import { isCProgram, isExample } from "./programs.ts";
import { freePath, withFiles } from "./project-edits.ts";
import { isOnlyData, readFiles, readPrograms } from "./read-project.ts";

const NOT_UTF_8 =
  "the file is not UTF-8, so its code page was guessed and its text may be wrong; save it as UTF-8";

/** A lone JSON file is a machine's profile or a lesson. Anything else is a dump, a program, or data for the present one. */
export async function openFiles(desk: Desk, files: readonly BroughtFile[]): Promise<void> {
  if (files.length === 1 && /^[^/]*\.json$/i.test(files[0].path)) {
    const [{ path }] = files;
    const bytes = await readBrought(files[0], MAX_TEXT_BYTES);
    await openJson(desk, path, decodeText(bytes, path));
    // A lesson is all prose, and may be in a language whose code page is not among those that can be guessed.
    const isGuessed = !utf16Of(bytes) && new TextDecoder().decode(bytes).includes("\ufffd");
    if (isGuessed) desk.lab.tell({ message: NOT_UTF_8, place: path });
    return;
  }
  if (files.length === 1 && (await looksLikeDump(files[0].file))) return openDump(desk, files[0].file);
  const { works, warning } = await readPrograms(files);
  const present = desk.value.program;
  if (works.length > 1) await shelve(desk, works);
  else if (isOnlyData(works[0].program) && isCProgram(present) && !isExample(present))
    return addFiles(desk, files);
  else desk.open(works[0]);
  desk.lab.tell(warning);
}

export async function addFiles(desk: Desk, brought: readonly BroughtFile[]): Promise<void> {
  const { files: added, warning } = await readFiles(brought);
  const { program } = desk.value;
  for (const path of added.keys()) freePath(program, path, path);
  const known = [...added.keys()].filter((path) => program.files.has(path));
  if (known.length > 0 && !confirm(`Replace ${known.join(", ")}?`)) return;
  desk.lab.view.update({ listsFiles: true, notice: warning });
  desk.lab.open("Code");
  if (added.size > 0) desk.choose(withFiles(program, added));
}

export async function openJson({ lab, lessons }: Desk, name: string, text: string): Promise<void> {
  if (text.includes("flyback-lesson")) {
    const { parseLesson } = await import("../lessons/lesson.ts");
    lessons.set([...lessons.value, parseLesson(text, name)]);
    lab.tell(undefined);
    lab.open("Lessons");
  } else {
    lab.choose({ machine: { name, text }, phosphor: undefined, knobs: undefined });
  }
}

async function shelve(desk: Desk, works: readonly Work[]): Promise<void> {
  const added = await addPrograms(works);
  const known = added < works.length ? " The rest were there already." : "";
  desk.say(`Added ${added} of ${works.length} programs to your own.${known}`, {
    label: "Show them",
    act: () => desk.shelf.set("mine"),
  });
}
