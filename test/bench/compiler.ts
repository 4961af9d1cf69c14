import { loadProgram } from "../../src/program/load.ts";
import lab from "./clipping-lab.cpp?raw";
import { ratesOf } from "./measure.ts";
import type { Row, Section } from "./report.ts";
import game from "./snake.cpp?raw";

const MOST_MS = 300;

const row = (work: string, ms: number): Row => ({
  work,
  result: `${Math.round(ms)} ms`,
  target: { text: `under ${MOST_MS} ms`, isMet: ms < MOST_MS },
});

/** The command pays for a first build; the page, which keeps its worker, for later ones. */
const building =
  (work: string, source: string): Section =>
  () => {
    const build = () => {
      loadProgram("program.cpp", source);
      return 1;
    };
    const startMs = performance.now();
    build();
    const firstMs = performance.now() - startMs;
    const [buildsPerSecond] = ratesOf([build]);
    return [row(`${work}, first time`, firstMs), row("The same, later times", 1000 / buildsPerSecond)];
  };

/** Two sections, since only one build in a process is its first. */
export const compiler = building("Compile and link 200 lines of C++", lab);
export const templates = building("200 lines with map, deque, fstream and chrono", game);
