import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { formatDiagnostic, type InputError } from "../../src/input/diagnostics.ts";
import { LESSONS } from "../../web/lessons/built-in.ts";
import type { Question } from "../../web/lessons/format/version-2.ts";
import { parseLesson } from "../../web/lessons/lesson.ts";
import { markOf, readAnswer } from "../../web/lessons/marking.ts";
import { spansOf } from "../../web/lessons/prose.ts";
import { checkStep } from "../../web/worker/inspect/check-step.ts";
import { measureAfresh, measureLive } from "../../web/worker/inspect/measure.ts";
import { SLOW } from "../support/effort.ts";
import { LAB_FIGURES } from "../support/lab-figures.ts";
import { idOf, lessonOf, loaded, takeStep } from "../support/labs.ts";
import { releasedText } from "../support/released.ts";

const SETUP = { machine: "raster", mode: "classroom", program: { name: "a.df", text: "line 0 0 9 0" } };
const LINES = { kind: "trace", field: "raster.lines" };
const FLICKER = { kind: "trace", field: "flicker.belowFusion" };

describe("the labs", () => {
  test.each(LESSONS)("$title has 8 to 12 steps, and a figure worked out for each question", (lesson) => {
    expect(lesson.steps.length).toBeGreaterThanOrEqual(8);
    expect(lesson.steps.length).toBeLessThanOrEqual(12);
    const asked = lesson.steps
      .filter(({ task }) => !task?.opens)
      .flatMap((step) =>
        (["predict", "read"] as const).flatMap((part) => (step[part] ? `${step.title} ${part}` : [])),
      );
    const worked = Object.entries(LAB_FIGURES[idOf(lesson)]).flatMap(([title, figures]) =>
      Object.keys(figures).map((part) => `${title} ${part}`),
    );
    expect(worked).toEqual(expect.arrayContaining(asked));
  });

  // test/peers/labs.test.ts takes all of them.
  test.each(LESSONS[0].steps.slice(0, 5))("the first lab's step $title", (step) =>
    takeStep(LESSONS[0], step),
  );
});

test("the lesson in docs/lessons.md can be taken", SLOW, async () => {
  const [, text] = /```json\n(.*?)```/s.exec(readFileSync("docs/lessons.md", "utf8")) ?? [];
  const [first, second] = parseLesson(text, "docs").steps;
  expect(first.predict && (await measureAfresh(undefined, first.end, [], first.predict.measure))).toBeCloseTo(
    1056 / 40,
  );
  expect([second.start, second.end].map((at) => checkStep(loaded(at), second, at.panel).isDone)).toEqual([
    false,
    true,
  ]);
});

describe("version 1", () => {
  const text = releasedText("page/lesson.json");
  const { steps } = parseLesson(text, "lesson.json");
  const shown = (prose = "") =>
    spansOf(prose)
      .map((span) => span.text)
      .join("");

  test("keeps all of each step", () => {
    const old = JSON.parse(text).steps;
    expect(steps).toHaveLength(old.length);
    steps.forEach((step, i) => {
      const { program, ...choices } = old[i].setup;
      expect([step.text[0], step.predict?.question, step.explanation[0]].map(shown)).toEqual([
        old[i].text,
        old[i].question,
        old[i].explanation,
      ]);
      expect(step.start.settings).toEqual({
        ...choices,
        program: expect.objectContaining({ name: program.name ?? program }),
      });
      expect(step.start.panel.speed).toBe(old[i].speed ?? 1);
      expect(step.afterwards).toBe(old[i].instrument);
      expect(step.predict).toMatchObject({
        unit: old[i].unit,
        measure: old[i].measure,
        tolerancePercent: old[i].tolerancePercent ?? 2,
      });
    });
  });

  test("measures as it did", SLOW, async () => {
    const answers = [525 / 2, 3000 / 60, true, 2, (800 * 600) / 2, 2000, true, false];
    for (const [i, { end, predict }] of steps.entries())
      expect(
        predict && markOf(predict, answers[i], await measureAfresh(undefined, end, [], predict.measure)),
      ).toBe("right");
  });

  test("has no marks in its text, and no mark for flicker", () => {
    const words = "2 **3** `x` \\*";
    const step = { text: words, setup: SETUP, question: "?", measure: FLICKER, explanation: "" };
    const [{ text, predict }] = lessonOf([step], { version: 1 }).steps;
    expect(shown(text[0])).toBe(words);
    expect([true, false].map((said) => predict && markOf(predict, said, true))).toEqual([
      "estimate",
      "estimate",
    ]);
  });
});

test.each([
  [{ text: "" }, /'steps.0.setup.program' is missing: the first step needs one/],
  [
    { text: "", setup: { program: "bounce.cc" } },
    /'steps.0.setup.program' names 'bounce.cc'.*did you mean 'bounce.c'/,
  ],
  [{ text: "", setup: SETUP, hint: "" }, /'steps.0.hint' is not a known key/],
  [{ text: "", setup: SETUP, task: { do: "" } }, /'steps.0.task' needs 'choose', 'until'/],
  [{ text: "", setup: SETUP, task: { do: "", until: [{ measure: LINES }] } }, /until.0' needs 'is'/],
  [
    { text: "", setup: SETUP, task: { do: "", until: [{ measure: FLICKER, is: false }] } },
    /is an estimate of flicker/,
  ],
  [{ text: "", setup: SETUP, picture: { of: "instrument", caption: "" } }, /but the step has none/],
  [
    {
      text: "",
      setup: SETUP,
      task: { do: "", speedAtMost: 0, solution: { edit: [{ find: "lien", replace: "" }] } },
    },
    /'steps.0.task.solution.edit.0' looks for 'lien', which is not in a.df/,
  ],
])("a mistake is named, with its line: %#", (step, message) => {
  let refusal = "";
  try {
    lessonOf([step]);
  } catch (error) {
    refusal = formatDiagnostic(error as InputError);
  }
  expect(refusal).toMatch(/^mine\.json:\d+:\d+: /);
  expect(refusal).toMatch(message);
});

test("a later version is refused as that, whatever it holds", () => {
  expect(() => lessonOf([], { version: 3, chapters: [] })).toThrow(/needs a newer Flyback/);
});

test.each([
  ["307,200", 307_200],
  ["2 359 296", 2_359_296],
  ["59,94", 59.94],
  ["0,125", 0.125],
  ["−14", -14],
  ["60 Hz", 60],
  ["1 2", undefined],
  ["sixty", undefined],
  [" ", undefined],
])("the answer '%s' is read as %s", (typed, number) => {
  expect(readAnswer({ unit: "Hz" }, typed)).toBe(number);
});

test("a count must be exact, another figure near, and a list whole", () => {
  const question = lessonOf([{ text: "", setup: SETUP, predict: { question: "", measure: LINES } }]).steps[0]
    .predict;
  const pairs = [
    [525, 525],
    [524, 525],
    [60, 59.94],
    [58, 59.94],
    ["(0,6), (8,14)", "0 6 8 14"],
    ["0 6 8", "0 6 8 14"],
    ["1 -5", "1 5"],
  ] as const;
  expect(pairs.map(([said, measured]) => markOf(question as Question, said, measured)).join(" ")).toBe(
    "right wrong right wrong right wrong wrong",
  );
});

test.each([
  ["u1 = 0.2, u2 = 0.6", "right"],
  ["1/5 and 3/5", "right"],
  ["0,2 0,6", "right"],
  ["0.2,0.6", "right"],
  ["3/5 1/5", "wrong"],
  ["1 0.2 2 0.6", "wrong"],
])("the list '%s' is %s for 0.2 and 0.6", (said, mark) => {
  const question: Question = { question: "", list: "u1 and u2", measure: { kind: "table" } };
  expect(markOf(question, said, "0.2 0.6")).toBe(mark);
});

test("a step hands out the lesson's own files, and Flyback's controller", () => {
  const step = { text: "", setup: SETUP, files: ["mine.v", "bench.v"] };
  const [{ handouts }] = lessonOf([step], { programs: { "mine.v": "module mine;" } }).steps;
  expect(handouts).toEqual([
    { name: "mine.v", text: "module mine;\n" },
    { name: "bench.v", text: readFileSync("docs/controller/bench.v", "utf8") },
  ]);
});

describe("the learner's machine", () => {
  const task = { do: "", choose: { mode: "svga" } };
  const [step] = lessonOf([{ text: "", setup: SETUP, task, read: { question: "", measure: LINES } }]).steps;
  const { settings, panel } = step.start;
  const check = (changes: object) =>
    checkStep(loaded({ settings: { ...settings, ...changes } }), step, panel);

  test("is judged by what its choices come to, and is read as it is", () => {
    expect(check({ mode: "800x600@60" })).toMatchObject({ isDone: true, strayed: [] });
    expect(check({ mode: "vga", depth: 1 })).toMatchObject({ isDone: false, strayed: ["depth"] });
    expect(check({ mode: "svga", machine: "lcd" })).toMatchObject({ isDone: false, isElsewhere: true });
    const session = loaded({ settings: { ...settings, mode: "vga" } });
    expect(step.read && measureLive(session, panel, step.read.measure)).toBe(525);
  });

  test("is not moved by a measure that it is too young for", () => {
    const session = loaded({ settings });
    const { timeNs } = session.machine;
    expect(measureLive(session, panel, { kind: "drawn", figure: "pixels", afterMs: 1000 })).toBe(10);
    expect(session.machine.timeNs).toBe(timeNs);
  });
});
