/** Starting, renaming, copying and deleting the user's own programs. Each throws an InputError for what it cannot do. */
import { InputError } from "../../src/input/diagnostics.ts";
import { firstFew, singleFile } from "../../src/program/bundle.ts";
import type { Template } from "../programs/templates.ts";
import { drafts, lastRuns } from "../storage/browser-stores.ts";
import type { Draft, Work } from "../storage/drafts.ts";
import type { Desk } from "./desk.ts";
import { OFFERS, savedNames, settingsForOffer } from "./programs.ts";
import { freeName, isNamedByFile, withName, withSuffix } from "./project-edits.ts";

/** The templates are drawn for the machine's own mode. */
export function startProgram(desk: Desk, { name, text }: Template, typedName: string): void {
  const program = withName(singleFile(name, text), typedName.trim() || freeName(name, savedNames()));
  checkIsFree(program.name);
  desk.write({ program, mode: undefined, interlaced: undefined });
}

export async function renameProgram(desk: Desk, draft: Draft, typedName: string): Promise<void> {
  const work = await wholeWorkOf(desk, draft);
  const program = withName(work.program, typedName);
  if (program.name === draft.name) return;
  checkIsFree(program.name);
  if (!desk.isOpen(draft)) await store({ ...work, program }, draft);
  else if (isNamedByFile(work.program)) desk.renameFile(draft.name, program.name);
  else desk.choose({ name: program.name });
}

export async function duplicateProgram(desk: Desk, draft: Draft): Promise<Draft> {
  const copy = await keepCopy(await wholeWorkOf(desk, draft));
  lastRuns.update(copy.id, lastRuns.get(draft.id));
  return copy;
}

export function keepCopy({ program, firmware }: Work): Promise<Draft> {
  const name = freeName(withSuffix(program.name, " copy"), savedNames());
  return store({ program: withName(program, name), firmware }, undefined);
}

/** Gives the way to bring it back, which holds all of it in memory. */
export async function deleteProgram(desk: Desk, draft: Draft): Promise<() => Promise<void>> {
  const wasOpen = desk.isOpen(draft);
  const work = wasOpen ? desk.work : (await drafts.open(draft)).work;
  if (wasOpen && !desk.open(settingsForOffer(OFFERS[0], desk.lab.settings)))
    throw new InputError("It has not been deleted.", draft.name);
  drafts.remove(draft);
  return async () => {
    const restored = await store(work, undefined);
    lastRuns.update(restored.id, lastRuns.get(draft.id));
    if (wasOpen) await desk.openDraft(restored);
  };
}

/** Programs from a zip of them all. One that is here already, just as it is there, is passed over. Gives how many were new. */
export async function addPrograms(works: readonly Work[]): Promise<number> {
  let added = 0;
  for (const work of works) {
    if (await drafts.has(work)) continue;
    await store(work, undefined);
    added++;
  }
  return added;
}

/** The open program may be ahead of what the browser has taken of it. */
export async function wholeWorkOf(desk: Desk, draft: Draft): Promise<Work> {
  if (desk.isOpen(draft)) return desk.work;
  const { work, lostPaths } = await drafts.open(draft);
  if (lostPaths.length === 0) return work;
  throw new InputError(
    `This browser has not kept ${firstFew(lostPaths)}. Open the program to get at the rest.`,
    draft.name,
  );
}

function checkIsFree(name: string): void {
  if (savedNames().includes(name)) throw new InputError(`You have a program ${name} already.`);
}

async function store(work: Work, basis: Draft | undefined): Promise<Draft> {
  let isRefused = false;
  const draft = drafts.store(work, basis, () => {
    isRefused = true;
  });
  await drafts.untilWritten();
  if (draft && !isRefused) return draft;
  if (draft && !basis) drafts.remove(draft);
  throw new InputError(
    "This browser would not save it. Save some programs as zips, and delete them here.",
    work.program.name,
  );
}
