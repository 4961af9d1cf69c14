import { expect, test } from "vitest";
import type { Lesson } from "../../web/lessons/lesson.ts";
import { writeReport } from "../../web/lessons/report/report.ts";
import { Notebook } from "../../web/lessons/work/notebook.ts";
import { Shelf } from "../../web/lessons/work/shelf.ts";
import { tally } from "../../web/lessons/work/step-work.ts";
import type { ByteFiles, ByteStore } from "../../web/storage/byte-store.ts";
import { lessonOf } from "../support/labs.ts";

/** What the tabs of one browser share. */
function browser({ isFull = false } = {}) {
  const items = new Map<string, string>();
  const files = new Map<string, ByteFiles>();
  const unlessFull = (action: () => unknown) => {
    if (isFull) throw new Error("full");
    action();
  };
  const storage: Storage = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => unlessFull(() => items.set(key, text)),
    removeItem: (key) => items.delete(key),
    clear: () => items.clear(),
  };
  const bytes: ByteStore = {
    get: async (id) => files.get(id),
    set: async (id, contents) => unlessFull(() => files.set(id, contents)),
    delete: async (id) => files.delete(id),
  };
  return {
    items,
    files,
    tab: () => new Notebook(() => storage, bytes),
    shelf: () => new Shelf(() => storage, bytes),
  };
}

const measure = { kind: "trace", field: "raster.lines" };
const stepAsking = (question: string, more: object = {}) => ({
  text: "Look.",
  setup: { machine: "raster", program: "bounce.c" },
  predict: { question, unit: "lines", measure },
  ...more,
});
const LESSON = lessonOf([stepAsking("First?"), stepAsking("Second?")]);
const PHOTO = { type: "image/png", bytes: Uint8Array.of(77, 97, 110) } as const;

function predict(notebook: Notebook, lesson: Lesson, index: number, said: number): void {
  const step = lesson.steps[index];
  const prediction = { question: step.predict?.question ?? "", unit: "lines", said, saidAt: 0 };
  notebook.write(lesson, step, () => ({ prediction }));
}

const predictions = (notebook: Notebook, lesson: Lesson) =>
  lesson.steps.map((step) => notebook.workOn(lesson, step).prediction?.said);

test("two tabs add to one piece of work, in which the first prediction stands", () => {
  const { tab } = browser();
  const [one, other] = [tab(), tab()];
  predict(one, LESSON, 0, 480);
  predict(other, LESSON, 1, 7);
  predict(other, LESSON, 0, 525);
  expect(predictions(tab(), LESSON)).toEqual([480, 7]);
});

test("work follows a step that is moved or better explained, and is set aside if the question changes", async () => {
  const notebook = browser().tab();
  predict(notebook, LESSON, 0, 480);
  predict(notebook, LESSON, 1, 7);
  const otherMachine = { setup: { machine: "tv", program: "bounce.c" } };
  const changed = lessonOf([
    stepAsking("New?"),
    stepAsking("Second?", otherMachine),
    stepAsking("First?", { text: "Look harder.", hints: "Count." }),
    stepAsking("First?"),
  ]);
  expect(predictions(notebook, changed)).toEqual([undefined, undefined, 480, undefined]);
  expect(await writeReport(changed, notebook)).toMatch(/an earlier version.*Second\?.*Predicted 7 lines/s);
});

test("the key of a step stays the same from release to release, since saved work is found by it", () => {
  expect(LESSON.steps[0].key).toMatchInlineSnapshot(`"1pwttyi"`);
});

test("what cannot be read is put aside, and not written over", () => {
  const { items, tab } = browser();
  predict(tab(), LESSON, 0, 1);
  const [key] = items.keys();
  items.set(key, '{"version":9}');
  predict(tab(), LESSON, 0, 2);
  expect(predictions(tab(), LESSON)[0]).toBe(2);
  expect([...items.values()]).toContain('{"version":9}');
});

test("in a browser that saves nothing, work lasts as long as the page, and goes into the report", async () => {
  const notebook = browser({ isFull: true }).tab();
  predict(notebook, LESSON, 0, 480);
  await notebook.keepPhoto(LESSON, LESSON.steps[0], PHOTO, { caption: "It", machine: "raster" });
  expect(notebook.hasUnsavedWork).toBe(true);
  expect(await writeReport(LESSON, notebook)).toMatch(
    /Predicted 480 lines.*src="data:image\/png;base64,TWFu"/s,
  );
});

test("erasing takes one lesson's work and pictures, and the next report says so", async () => {
  const { files, tab } = browser();
  const notebook = tab();
  const longerName = lessonOf([stepAsking("First?")], { title: `${LESSON.title}.2` });
  predict(notebook, LESSON, 0, 480);
  predict(notebook, longerName, 0, 5);
  await notebook.keepPhoto(LESSON, LESSON.steps[0], PHOTO, { caption: "", machine: "" });
  notebook.erase(LESSON);
  expect([predictions(notebook, LESSON)[0], predictions(notebook, longerName)[0], files.size]).toEqual([
    undefined,
    5,
    0,
  ]);
  expect(await writeReport(LESSON, notebook)).toContain("was erased");
});

test("no text of a learner's or a teacher's becomes markup in a report", async () => {
  const odd = `"'><x-odd>&amp;`;
  const lesson = lessonOf([stepAsking(`\`${odd}\``, { title: odd, observe: odd })], { title: odd });
  const notebook = browser().tab();
  notebook.learner = odd;
  notebook.write(lesson, lesson.steps[0], () => ({
    task: { text: odd, machine: odd, edits: [{ name: odd, text: odd }] },
    reading: { question: odd, unit: odd, tries: [{ said: odd, measured: 1, mark: "right", machine: odd }] },
    observation: { prompt: odd, text: odd, isFinished: true },
  }));
  await notebook.keepPhoto(lesson, lesson.steps[0], PHOTO, { caption: odd, machine: odd });
  const report = await writeReport(lesson, notebook);
  expect(report).toContain("&#34;&#39;&#62;&#60;x-odd&#62;&#38;amp;");
  expect(report).not.toMatch(/<x-odd|'>|&amp;/);
});

test("an estimate is called one in the report and is not counted, and a figure still sought is not given away", async () => {
  const notebook = browser().tab();
  const result = (mark: "right" | "estimate") => ({ measured: true, mark });
  LESSON.steps.forEach((step, i) => {
    notebook.write(LESSON, step, () => ({
      prediction: { question: "", said: true, saidAt: 0, result: result(i ? "estimate" : "right") },
    }));
  });
  expect(tally(LESSON, (step) => notebook.workOn(LESSON, step))).toContain("1 of 1 predictions were right.");
  const tries = [{ said: 1, measured: 628, mark: "wrong" as const, machine: "" }];
  notebook.write(LESSON, LESSON.steps[0], () => ({ reading: { question: "", tries } }));
  const report = await writeReport(LESSON, notebook);
  expect(report).toContain("a formula estimates yes. <strong>not marked");
  expect(report).not.toMatch(/measured 628/);
});

test("an opened lesson is there on the next visit, and a corrected one takes its place", async () => {
  const { files, shelf } = browser();
  await shelf().add(LESSON);
  await shelf().add(lessonOf([stepAsking("Only?")]));
  const later = shelf();
  await later.lookThrough();
  expect(later.contents.value?.lessons.map(({ steps }) => steps.length)).toEqual([1]);
  files.clear();
  await later.lookThrough();
  expect(later.contents.value).toEqual({ lessons: [], unkept: ["mine.json"] });
});
