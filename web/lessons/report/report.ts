/** A learner's work on one lesson, as a page that needs no other file and runs no script. */
import type { SourceFile } from "../../../src/compiler/index.ts";
import type { Lesson, Step } from "../lesson.ts";
import { type Mark, showValue } from "../marking.ts";
import { spansOf } from "../prose.ts";
import type { Notebook, Photo } from "../work/notebook.ts";
import { isReadingOver, partsOf, type StepWork, tally } from "../work/step-work.ts";
import { type Html, html, styleSheet } from "./html.ts";
import STYLE from "./report.css?raw";

const MARK_WORDS: Record<Mark, string> = { right: "✓ agrees", wrong: "✗ differs", estimate: "not marked" };
const MOST_LINES_LISTED = 120;

export async function writeReport(lesson: Lesson, notebook: Notebook, now = new Date()): Promise<string> {
  const workOn = (step: Step) => notebook.workOn(lesson, step);
  const section = async (heading: string, work: StepWork, step?: Step) => {
    const photo = work.picture && (await notebook.photo(work.picture.id));
    const setting = (step?.text ?? []).map((text) => html`<p class="note">${prose(text)}</p>`);
    return html`<section><h2>${heading}</h2>${setting}<dl>${entriesOf(work, photo, step)}</dl></section>\n`;
  };
  const sections = await Promise.all([
    ...lesson.steps.flatMap((step, i) =>
      partsOf(step).length > 0
        ? section(`${i + 1}. ${step.title ?? `Step ${i + 1}`}`, workOn(step), step)
        : [],
    ),
    ...notebook
      .earlierWork(lesson)
      .map((work) =>
        section(`From an earlier version of this lesson${work.title ? `: ${work.title}` : ""}`, work),
      ),
  ]);
  const erasedAt = notebook.erasedAt(lesson);

  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${lesson.title}: lab report</title>
${styleSheet(STYLE)}
</head>
<body>
<header>
<h1>${lesson.title}</h1>
<p>Lab report${notebook.learner && html` by <strong>${notebook.learner}</strong>`}, ${when(now)}</p>
<p>${tally(lesson, workOn).join(" ")}</p>
${erasedAt && html`<p class="note">Earlier work on this lesson was erased from this browser on ${when(erasedAt)}.</p>`}
</header>
<main>
${sections}</main>
<footer class="note">Made with Flyback. Each prediction is the first that was given. Each measurement was taken from the
emulated machine; a figure that is a formula's estimate says so, and is not marked.</footer>
</body>
</html>
`.source;
}

/** `step` is absent for work on a step that the lesson no longer has. */
function entriesOf(work: StepWork, photo: Photo | undefined, step: Step | undefined): Html[] {
  const { prediction, task, observation, picture, hintsSeen } = work;
  const entry = (name: string, asked: string | undefined, answer: Html | undefined) =>
    asked === undefined
      ? html``
      : html`<div><dt>${name}</dt><dd><p>${prose(asked)}</p>${answer ?? note("Not done.")}</dd></div>\n`;
  return [
    entry("Prediction", prediction?.question ?? step?.predict?.question, prediction && predicted(prediction)),
    entry(
      "Task",
      task?.text ?? step?.task?.do,
      task && html`${note(`Done, on ${task.machine}.`)}${task.edits.map(listing)}`,
    ),
    entry("Reading", work.reading?.question ?? step?.read?.question, read(work)),
    entry(
      "Observation",
      observation?.prompt ?? step?.observe,
      observation?.text.trim() ? answer(observation.text) : undefined,
    ),
    entry("Picture", picture?.caption ?? step?.picture?.caption, picture && figure(picture, photo)),
    hintsSeen ? html`<div><dt>Hints seen</dt><dd>${hintsSeen}</dd></div>\n` : html``,
  ];
}

function predicted({ said, unit, saidAt, result }: NonNullable<StepWork["prediction"]>): Html {
  const outcome = result
    ? `${measuredAs(result.mark)} ${showValue(result.measured, unit)}`
    : "not yet measured";
  const mark = result && html` <strong>${MARK_WORDS[result.mark]}</strong>`;
  return html`<p class="answer">Predicted ${showValue(said, unit)}; ${outcome}.${mark}</p>${note(when(saidAt))}`;
}

function read(work: StepWork): Html | undefined {
  const { tries = [], unit } = work.reading ?? {};
  const last = tries.at(-1);
  if (!last) return undefined;
  const said = tries.map((one) => showValue(one.said, unit)).join(", then ");
  // The report must not give away a figure that the learner is still looking for.
  const outcome = isReadingOver(work) ? `; ${measuredAs(last.mark)} ${showValue(last.measured, unit)}` : "";
  const mark = html`<strong>${MARK_WORDS[last.mark]}</strong>`;
  return html`<p class="answer">Read ${said}${outcome}. ${mark}</p>${note(`On ${last.machine}.`)}`;
}

function listing({ name, text }: SourceFile): Html {
  const lines = text.trimEnd().split("\n");
  const leftOut = lines.length - MOST_LINES_LISTED;
  const heading = note(`${name}, as edited${leftOut > 0 ? `, without its last ${leftOut} lines` : ""}:`);
  return html`${heading}<pre>${lines.slice(0, MOST_LINES_LISTED).join("\n")}</pre>`;
}

function figure({ caption, machine }: NonNullable<StepWork["picture"]>, photo: Photo | undefined): Html {
  if (!photo) return note("It was taken, but the browser has not kept it.");
  return html`<figure><img alt="${caption}" src="${dataUrlOf(photo)}"><figcaption>On ${machine}.</figcaption></figure>`;
}

export function dataUrlOf({ type, bytes }: Photo): string {
  return `data:${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

function prose(text: string): Html[] {
  return spansOf(text).map(({ kind, text }) =>
    kind === "code" ? html`<code>${text}</code>` : html`${text}`,
  );
}

const answer = (text: string) => html`<p class="answer">${text}</p>`;
const note = (text: string) => html`<p class="note">${text}</p>`;
const measuredAs = (mark: Mark) => (mark === "estimate" ? "a formula estimates" : "measured");
const when = (time: Date | number) =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "long", timeStyle: "short" });
