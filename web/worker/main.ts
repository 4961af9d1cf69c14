import { expose } from "comlink";
import { Emulator } from "./emulator.ts";

expose(new Emulator());
