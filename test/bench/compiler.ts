import { loadProgram } from "../../src/program/load.ts";
import source from "./clipping-lab.cpp?raw";
import { ratesOf } from "./measure.ts";
import type { Row, Section } from "./report.ts";

const MOST_MS = 300;

function build(): number {
  loadProgram("clipping-lab.cpp", source);
  return 1;
}

const row = (work: string, ms: number): Row => ({
  work,
  result: `${Math.round(ms)} ms`,
  target: { text: `under ${MOST_MS} ms`, isMet: ms < MOST_MS },
});

/** The command pays for a first build; the page, which keeps its worker, for later ones. */
export const compiler: Section = () => {
  const startMs = performance.now();
  build();
  const firstMs = performance.now() - startMs;
  const [buildsPerSecond] = ratesOf([build]);
  return [
    row("Compile and link 200 lines of C++, first time", firstMs),
    row("The same, later times", 1000 / buildsPerSecond),
  ];
};
