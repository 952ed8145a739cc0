export interface Timed<Outcome> {
  milliseconds: number;
  outcome: Outcome;
}

const ENOUGH_MILLISECONDS = 400;
const MOST_RUNS = 200;

/** The quickest of several runs, since noise only ever adds time. `run` may report its own time. */
export function quickest<Outcome>(run: () => Timed<Outcome>, leastRuns: number): Timed<Outcome> {
  const start = performance.now();
  let best = run();
  for (let runs = 1; runs < MOST_RUNS; runs++) {
    if (runs >= leastRuns && performance.now() - start > ENOUGH_MILLISECONDS) break;
    const next = run();
    if (next.milliseconds < best.milliseconds) best = next;
  }
  return best;
}

export function timed<Outcome>(job: () => Outcome): Timed<Outcome> {
  const start = performance.now();
  const outcome = job();
  return { milliseconds: performance.now() - start, outcome };
}
