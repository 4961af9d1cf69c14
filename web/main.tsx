import { render } from "preact";
import { DEFAULT_MACHINE } from "../devices/profiles/profiles.ts";
import { App } from "./app.tsx";
import { Lab } from "./control/lab.ts";
import { OFFERS, settingsForOffer } from "./control/programs.ts";

const standard = { program: OFFERS[0].program, machine: DEFAULT_MACHINE };
const lab = new Lab({ ...standard, ...settingsForOffer(OFFERS[0], standard) });
render(<App lab={lab} />, document.getElementById("app") ?? document.body);
