/** What was typed to a program is offered to its next run. */
import { expect, test } from "vitest";
import { TypedInput } from "../../web/control/typed-input.ts";
import { LastRuns } from "../../web/storage/last-runs.ts";

function program(storage?: Pick<Storage, "getItem" | "setItem">) {
  const items = new Map<string, string>();
  const working = { getItem: (key: string) => items.get(key) ?? null, setItem: items.set.bind(items) };
  const runs = new LastRuns(() => (storage ?? working) as Storage);
  const now = { timeNs: 0, awaitsKey: true };
  const received: string[] = [];
  const type = (text: string) => {
    received.push(text);
    input.note(undefined, text);
  };
  const input: TypedInput = new TypedInput({
    type,
    now: () => now,
    lastRun: () => runs.get("a"),
    remember: (changes) => runs.update("a", changes),
  });
  /** A run in which these lines are typed. Gives what is then still on offer. */
  const run = (...lines: string[]) => {
    input.beginRun();
    received.length = 0;
    for (const line of lines) type(`${line}\n`);
    return input.offered;
  };
  return { input, now, received, run };
}

test("it is offered, and typed only when asked for", () => {
  const { input, received, run } = program();
  run("10 20", "30");
  expect(run()).toEqual(["10 20", "30"]);
  input.answerIfAsked();
  expect(received).toEqual([]);
  input.typeAgain();
  expect([received, input.offered]).toEqual([["10 20\n30\n"], []]);
});

test("one answer can be changed and the rest kept, and a run that is cut short loses none", () => {
  const { input, run } = program();
  run("1", "2", "3");
  expect(run("9")).toEqual(["2", "3"]);
  input.typeAgain();
  run("9");
  expect(run()).toEqual(["9", "2", "3"]);
});

test("at every run, it waits for the program to ask, and is typed once", () => {
  const { input, now, received, run } = program();
  run("1");
  input.typeAtEveryRun(true);
  now.awaitsKey = false;
  run();
  input.answerIfAsked();
  expect(received).toEqual([]);
  now.awaitsKey = true;
  input.answerIfAsked();
  input.answerIfAsked();
  expect(received).toEqual(["1\n"]);
  input.forget();
  expect([run(), input.value.typesAtEveryRun]).toEqual([[], false]);
});

test("keys on the tube count as corrected, but not a game's, nor the Enter that ends the program", () => {
  const { input, now, run } = program();
  const press = (...keys: string[]) => {
    for (const key of keys) input.note(key, key.length === 1 ? key : undefined);
  };
  run();
  press("4", "5", "Backspace", "ArrowLeft", "2", "Enter");
  now.awaitsKey = false;
  press("w", "a", "Enter");
  now.awaitsKey = true;
  press("Enter");
  expect(run()).toEqual(["42"]);
});

test("a line typed after a step back takes the place of the later ones", () => {
  const { input, now, run } = program();
  run("1");
  now.timeNs = 200;
  input.note(undefined, "2\n");
  now.timeNs = 100;
  input.note(undefined, "3\n");
  expect(run()).toEqual(["1", "3"]);
});

test("it lasts for the visit where the browser stores nothing", () => {
  const refuse = () => {
    throw new Error("Storage is forbidden.");
  };
  const { run } = program({ getItem: refuse, setItem: refuse });
  run("7");
  expect(run()).toEqual(["7"]);
});
