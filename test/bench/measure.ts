/** Does one round of work, and says how much that was, in any unit. */
export type Job = () => number;

const WARM_UP_ROUNDS = 3;
const ROUNDS = 7;

/** Each job's work a second, as the median of its rounds. The jobs take turns, so a busy host slows them alike. */
export function ratesOf(jobs: readonly Job[]): number[] {
  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () => jobs.map(rateOf)).slice(
    WARM_UP_ROUNDS,
  );
  return jobs.map((_, job) => rounds.map((rates) => rates[job]).sort((a, b) => a - b)[ROUNDS >> 1]);
}

function rateOf(job: Job): number {
  const startMs = performance.now();
  const work = job();
  return (1000 * work) / (performance.now() - startMs);
}
