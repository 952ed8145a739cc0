/** About `count` round values, evenly spaced, from at or below `least` to at or above `most`. */
export function coveringTicks(least: number, most: number, count: number, smallestStep = 0): number[] {
  const span = most - least || Math.abs(most) || 1;
  const rough = Math.max(span / count, smallestStep, Math.max(Math.abs(least), Math.abs(most)) * 1e-9);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.max(1, Math.ceil(most / step) - first);
  return Array.from({ length: steps + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
