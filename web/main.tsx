import { render } from "preact";
import { DEFAULT_MACHINE } from "../devices/profiles/profiles.ts";
import { App } from "./app.tsx";
import { droppedFiles } from "./control/brought-files.ts";
import { Desk, drafts } from "./control/desk.ts";
import { Lab } from "./control/lab.ts";
import { IS_SERVED_A_FILE, OFFERS, settingsForOffer } from "./control/programs.ts";
import { rememberLayout } from "./layout/remember.ts";
import type { OpenedDraft } from "./storage/drafts.ts";

const lastDraft = IS_SERVED_A_FILE ? undefined : drafts.lastOpen;
// An `await` here would have the bundler split the first script into dozens.
if (lastDraft) drafts.open(lastDraft).then(start);
else start();

function start(opened?: OpenedDraft): void {
  const standard = { program: OFFERS[0].program, machine: DEFAULT_MACHINE };
  const wantsStillness = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const lab = new Lab(
    { ...standard, ...(opened?.work ?? settingsForOffer(OFFERS[0], standard)) },
    !wantsStillness,
  );
  rememberLayout(lab);
  const desk = new Desk(lab, opened);

  const { unreadable } = drafts.list();
  if (unreadable > 0 && !lab.view.value.notice)
    lab.tell({
      message: `${unreadable} of your saved edits cannot be read by this Flyback. They have been left as they are.`,
    });
  followLink(desk);
  addEventListener("hashchange", () => followLink(desk));
  takeDrops(desk);
  render(<App lab={lab} desk={desk} />, document.getElementById("app") ?? document.body);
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
