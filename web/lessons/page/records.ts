/** The page's one notebook and shelf, and the learner's place. */
import * as v from "valibot";
import { Store } from "../../control/store.ts";
import { byteStore } from "../../storage/browser-stores.ts";
import { Notebook } from "../work/notebook.ts";
import { SafeStorage } from "../work/safe-storage.ts";
import { SHELF_PREFIX, Shelf } from "../work/shelf.ts";

const PLACE = "flyback.lesson-place";

export const notebook = new Notebook(() => localStorage, byteStore);
export const shelf = new Shelf(() => localStorage, byteStore);

shelf.lookThrough();
addEventListener("storage", ({ key }) => {
  notebook.noteChange();
  if (key === null || key.startsWith(SHELF_PREFIX)) shelf.lookThrough();
});

/** With no lesson it is the list of them, and with no step a lesson's report. */
const PlaceSchema = v.object({ lessonId: v.optional(v.string()), stepKey: v.optional(v.string()) });

/** Each tab has its own place, and comes back to it after a reload. */
const tabStorage = new SafeStorage(() => sessionStorage);
export const place = new Store(lastPlace());
place.subscribe(() => tabStorage.set(PLACE, JSON.stringify(place.value)));

function lastPlace(): v.InferOutput<typeof PlaceSchema> {
  try {
    return v.parse(PlaceSchema, JSON.parse(tabStorage.get(PLACE) ?? "{}"));
  } catch {
    return {};
  }
}
