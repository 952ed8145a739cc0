import { expect, test } from "vitest";
import { system } from "../../scripts/bench/systems.ts";
import type { Block } from "../../web/library/document.ts";
import { load } from "../../web/library/index.ts";
import { languages } from "../../web/library/language.ts";
import type { SarrusBoxesWorking } from "../../web/library/types/sarrus-boxes.ts";
import { presentWorking } from "../../web/library/working/present.ts";

const racine = await load();
const CIRCLE_AND_EXPONENTIAL = "x^2 + y^2 = 1; y = exp(x) - 1";

function boxesOf(text: string, complex = false): SarrusBoxesWorking {
  const { working } = racine.solve(text, { method: "sarrus", complex });
  if (!working?.applies || working.method !== "sarrus" || working.form !== "boxes")
    throw new Error("no boxes");
  return working;
}

const replayIn = (blocks: Block[]) => blocks.find((block) => block.kind === "replay");
const toNumber = (end: string) => Number(end.replace("inf", "Infinity"));

test("each method settles every box, and no excluded box holds a solution", () => {
  const points = racine
    .solve(CIRCLE_AND_EXPONENTIAL)
    .solutions.map(({ values }) => Object.values(values).map((value) => Number(value.decimal)));
  const { runs } = boxesOf(CIRCLE_AND_EXPONENTIAL);
  expect(runs.map((run) => run.method)).toEqual(["combined", "eachEquation", "sumOfSquares", "newton"]);
  for (const run of runs) {
    expect(run).toMatchObject({ waiting: 0, counts: { proved: 2, undecided: 0 } });
    expect(run.examined).toBe(2 * run.counts.split + 1);
    for (const { box } of run.boxes.filter((entry) => entry.fate === "excluded").slice(0, 10)) {
      const holds = (point: number[]) =>
        box.every(
          ([lower, upper], k) => toNumber(lower) < Number(point[k]) && Number(point[k]) < toNumber(upper),
        );
      expect(points.some(holds)).toBe(false);
    }
  }
});

test("the first two methods show the bound that excluded each box", () => {
  const [, eachEquation, sumOfSquares] = boxesOf(CIRCLE_AND_EXPONENTIAL).runs.map((run) =>
    run.boxes.filter((entry) => entry.fate === "excluded").map((entry) => entry.bound?.map(toNumber) ?? []),
  );
  expect(eachEquation?.length).toBeGreaterThan(10);
  expect(eachEquation?.every(([lower = 0, upper = 0]) => lower > 0 || upper < 0)).toBe(true);
  expect(sumOfSquares?.every(([lower = 0]) => lower > 0)).toBe(true);
});

test.each(languages)("two unknowns get a replay in %s, and three do not", (language) => {
  const replay = replayIn(presentWorking(boxesOf(CIRCLE_AND_EXPONENTIAL), language));
  expect(replay?.runs).toHaveLength(4);
  expect(replay?.runs.flatMap((run) => run.boxes).every((box) => box.reason)).toBe(true);
  expect(replayIn(presentWorking(boxesOf("x + y = 1; y + z = 2; x*z = 6"), language))).toBeUndefined();
});

test("a complex unknown is searched by its two parts", () => {
  const working = boxesOf("exp(z) = z; re(z) in [-5, 5]; im(z) in [-20, 20]", true);
  expect(working.unknowns).toEqual(["re(z)", "im(z)"]);
  expect(working.runs[0]?.counts.proved).toBe(6);
});

test("an endless search is cut short and says so", () => {
  for (const run of boxesOf("x^2 + y^2 = 1").runs) {
    expect(run.waiting).toBeGreaterThan(0);
    expect(run.boxes.length).toBeLessThan(run.examined);
  }
});

test("shaving settles Broyden's banded system in 20 unknowns", () => {
  const { status, solutions } = racine.solve(system("Broyden banded", 20, "[-100, 100]"));
  expect([status, solutions.length]).toEqual(["complete", 1]);
  const x = (k) => Number(solutions[0].values[`x${k}`].decimal);
  expect(x(1) * (2 + 5 * x(1) ** 2) + 1).toBeCloseTo(x(2) * (1 + x(2)), 12);
});
