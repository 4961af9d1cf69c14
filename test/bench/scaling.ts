/** What ten times the work costs. */
import type { Mode } from "../../src/video/timing.ts";
import { ratesOf } from "./measure.ts";
import type { Row, Section } from "./report.ts";
import { Bench, RANDOM_LINES, STILL, strokes } from "./workloads.ts";

const MOST_TIMES = 11;

export const scaling: Section = () => [
  compare("Ten times the frames (60, 600), both busy", (times) => {
    const bench = new Bench(RANDOM_LINES);
    return () => bench.run(60 * times);
  }),
  compare("Ten times the pixels (320 × 240, 1000 × 768), with light", (times) => {
    const bench = new Bench(STILL, { mode: times === 1 ? modeOf(320, 240) : modeOf(1000, 768), light: true });
    return () => bench.run(20);
  }),
  compare("Ten times the strokes (2,000, 20,000), with light", (times) => {
    const bench = new Bench(strokes(2000 * times), { machine: "vector", light: true });
    return () => bench.run(5);
  }),
];

function compare(work: string, prepare: (times: 1 | 10) => () => void): Row {
  const [small, large] = ratesOf(
    [prepare(1), prepare(10)].map((run) => () => {
      run();
      return 1;
    }),
  );
  const times = small / large;
  const target = { text: `at most ${MOST_TIMES} ×`, isMet: times <= MOST_TIMES };
  return { work, result: `${times.toFixed(1)} × the time`, target };
}

/** At 60 Hz, with the same share of blanking at any size. */
function modeOf(hActive: number, vActive: number): Mode {
  const [hTotal, vTotal] = [(hActive * 5) / 4, (vActive * 9) / 8];
  const timing = {
    ...{ hActive, hSyncStart: hActive + 8, hSyncEnd: hActive + 40, hTotal, hSyncPositive: false },
    ...{ vActive, vSyncStart: vActive + 4, vSyncEnd: vActive + 6, vTotal, vSyncPositive: false },
    ...{ interlaced: false, scanRepeat: 1, pixelClockKHz: Math.round((60 * hTotal * vTotal) / 1000) },
  };
  return { name: `${hActive}x${vActive}`, timing };
}
