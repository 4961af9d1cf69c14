/** This browser's own stores. */
import { BrowserByteStore } from "./byte-store.ts";
import { Drafts } from "./drafts.ts";
import { LastRuns } from "./last-runs.ts";

export const byteStore = new BrowserByteStore();
export const drafts = new Drafts(
  () => localStorage,
  byteStore,
  () => sessionStorage,
);
export const lastRuns = new LastRuns(() => localStorage);
