import { expect, test } from "vitest";
import { faultsOf } from "../../web/worker/inspect/measure-timing.ts";
import { lessonOf, loaded } from "../support/labs.ts";

test("a lesson can ask for a signal's faults, and the learner's machine stays where it is", () => {
  const setup = { program: { name: "a.df", text: "end" }, mode: "0.072 32 33 37 41 24 25 27 30" };
  const task = {
    do: "Mend it.",
    until: [{ measure: { kind: "faults" }, is: 0 }],
    solution: { choose: { mode: "classroom" } },
  };
  const [{ start, end }] = lessonOf([{ text: "A line is too long.", setup, task }]).steps;
  const session = loaded(start);
  const { timeNs } = session.machine;
  expect([faultsOf(session), faultsOf(loaded(end))]).toEqual([["line-total"], []]);
  expect(session.machine.timeNs).toBe(timeNs);
});
