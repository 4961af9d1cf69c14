import { render } from "preact";
import { DEFAULT_MACHINE } from "../devices/profiles/profiles.ts";
import { App } from "./app.tsx";
import { greetFirstVisit } from "./beam/glide.ts";
import { droppedFiles, pickedFiles } from "./control/brought-files.ts";
import { Desk } from "./control/desk.ts";
import { Lab } from "./control/lab.ts";
import { settingsForLastSetup } from "./control/last-setup.ts";
import { IS_SERVED_A_FILE, OFFERS, settingsForOffer } from "./control/programs.ts";
import { rememberLayout } from "./layout/remember.ts";
import { drafts, lastRuns } from "./storage/browser-stores.ts";
import type { OpenedDraft } from "./storage/drafts.ts";

/** After the first report, so that the copy costs the first picture nothing. */
const OFFLINE_AFTER_MS = 1000;

const lastDraft = IS_SERVED_A_FILE ? undefined : drafts.lastOpen;
// An `await` here would have the bundler split the first script into dozens.
if (lastDraft) drafts.open(lastDraft).then(start);
else start();

function start(opened?: OpenedDraft): void {
  const standard = { program: OFFERS[0].program, machine: DEFAULT_MACHINE };
  const lastSetup = lastDraft && settingsForLastSetup(lastRuns.get(lastDraft.id).setup, standard);
  const wantsStillness = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const lab = new Lab(
    { ...standard, ...(opened?.work ?? settingsForOffer(OFFERS[0], standard)), ...lastSetup },
    !wantsStillness,
  );
  rememberLayout(lab);
  const desk = new Desk(lab, opened, lastSetup);

  const { unreadable } = drafts.list();
  if (unreadable > 0 && !lab.view.value.notice)
    lab.tell({
      message: `${unreadable} of your saved edits cannot be read by this Flyback. They have been left as they are.`,
    });
  if (!wantsStillness && !opened && !IS_SERVED_A_FILE && location.hash.length < 2) greetFirstVisit(lab);
  offerEditOfServedFile(desk);
  openServedDump(desk);
  followLink(desk);
  addEventListener("hashchange", () => followLink(desk));
  takeDrops(desk);
  takePastes(desk);
  addEventListener("storage", () => desk.noticeOtherTab());
  addEventListener("beforeunload", (event) => desk.isAtRisk && event.preventDefault());
  if (import.meta.env.PROD) keepOfflineLater(desk);
  render(<App lab={lab} desk={desk} />, document.getElementById("app") ?? document.body);
}

/** The file on the disk comes first, and after a reload it would seem that the edit of it was lost. */
function offerEditOfServedFile(desk: Desk): void {
  const { name } = desk.value.program;
  const edit = IS_SERVED_A_FILE && drafts.list().drafts.find((draft) => draft.name === name);
  if (!edit) return;
  desk.say(`This is ${name} as it is on the disk. Your edit of it is under My programs.`, {
    label: "Open the edit",
    act: () => desk.openDraft(edit),
  });
}

/** `flyback dump.vcd` puts word of it in the page. */
function openServedDump(desk: Desk): void {
  const json = document.getElementById("dump")?.textContent;
  if (json)
    desk.explaining(async () => (await import("./dump/open-dump.ts")).openServedDump(desk, JSON.parse(json)));
}

/** The link is then taken out of the address, so that a reload comes back to the user's own edit of it. */
function followLink(desk: Desk): void {
  if (location.hash.length < 2) return;
  desk.openLink(location.hash);
  history.replaceState(null, "", location.pathname + location.search);
}

function takeDrops(desk: Desk): void {
  const onDrop = (event: DragEvent) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    desk.openFiles(droppedFiles(event.dataTransfer));
  };
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", onDrop, { capture: true });
}

/** Whatever is pasted outside a field. */
function takePastes(desk: Desk): void {
  addEventListener("paste", ({ clipboardData, target, defaultPrevented }) => {
    const isInField =
      target instanceof Element && target.matches(":read-write, input[readonly], .cm-editor *");
    if (!clipboardData || defaultPrevented || isInField) return;
    const text = clipboardData.getData("text/plain");
    if (clipboardData.files.length > 0) desk.openFiles(pickedFiles([...clipboardData.files]));
    else if (text.trim())
      desk.explaining(async () => (await import("./control/paste.ts")).pasteOnPage(desk, text));
  });
}

function keepOfflineLater(desk: Desk): void {
  const keep = async () =>
    (await import("./offline/keep-offline.tsx")).keepOffline(() => desk.keepForReload());
  const unsubscribe = desk.lab.reports.subscribe(() => {
    unsubscribe();
    // Without it the page still works, for as long as there is a network.
    setTimeout(() => keep().catch(() => {}), OFFLINE_AFTER_MS);
  });
}
