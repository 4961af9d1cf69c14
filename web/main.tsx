import { render } from "preact";
import { DEFAULT_MACHINE } from "../devices/profiles/profiles.ts";
import { App } from "./app.tsx";
import { Lab } from "./control/lab.ts";
import { OFFERS } from "./control/programs.ts";

const lab = new Lab({ program: OFFERS[0].program, machine: DEFAULT_MACHINE, mode: "640x480@60" });
render(<App lab={lab} />, document.getElementById("app") ?? document.body);
