import { render } from "preact";
import { DEFAULT_MACHINE } from "../devices/profiles/profiles.ts";
import { App } from "./app.tsx";
import { Desk, drafts, workOf } from "./control/desk.ts";
import { Lab } from "./control/lab.ts";
import { IS_SERVED_A_FILE, OFFERS, settingsForOffer } from "./control/programs.ts";

const standard = { program: OFFERS[0].program, machine: DEFAULT_MACHINE };
const draft = IS_SERVED_A_FILE ? undefined : drafts.lastOpen;
const wantsStillness = matchMedia("(prefers-reduced-motion: reduce)").matches;
const lab = new Lab(
  { ...standard, ...(draft ? workOf(draft) : settingsForOffer(OFFERS[0], standard)) },
  !wantsStillness,
);
const desk = new Desk(lab, draft);

const { unreadable } = drafts.list();
if (unreadable > 0)
  lab.tell({
    message: `${unreadable} of your saved edits cannot be read by this Flyback. They have been left as they are.`,
  });

/** The link is then taken out of the address, so that a reload comes back to the user's own edit of it. */
function followLink(): void {
  if (location.hash.length < 2) return;
  desk.openLink(location.hash);
  history.replaceState(null, "", location.pathname + location.search);
}
followLink();
addEventListener("hashchange", followLink);

addEventListener("dragover", (event) => event.preventDefault());
addEventListener(
  "drop",
  (event) => {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    desk.openFile(file);
  },
  { capture: true },
);

render(<App lab={lab} desk={desk} />, document.getElementById("app") ?? document.body);
