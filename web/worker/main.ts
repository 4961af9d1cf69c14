import { expose } from "comlink";
import { Emulator } from "./emulator.ts";

expose(new Emulator());

// A worker's death raises no event, but it does let go of its locks. The page waits on this one.
navigator.locks?.request(self.name, () => {
  self.postMessage({ holdsLock: true });
  return new Promise(() => {});
});
