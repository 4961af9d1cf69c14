import { describe, test } from "vitest";
import { LESSONS } from "../../web/lessons/built-in.ts";
import { takeStep } from "../support/labs.ts";

describe.each(LESSONS)("the lab $title", (lesson) => {
  test.each(lesson.steps)("$title", (step) => takeStep(lesson, step));
});
