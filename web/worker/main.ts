import { expose } from "comlink";
import { Emulator } from "./emulator.ts";
import { PORTRAITIST_NAME, portraitist } from "./portraitist.ts";

// The gallery starts this script a second time, which spares the page a second copy of the emulator.
expose(self.name === PORTRAITIST_NAME ? portraitist : new Emulator());

// A worker's death raises no event, but it does let go of its locks. The page waits on this one.
navigator.locks?.request(self.name, () => {
  self.postMessage({ holdsLock: true });
  return new Promise(() => {});
});
