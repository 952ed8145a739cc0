import { expect, test } from "vitest";
import { moreEffort } from "../../web/app/answer/moreEffort.ts";
import { load, type Result } from "../../web/library/index.ts";

const racine = await load();
const spent = racine.solve("sin(30x) = x/9", { effort: 0.001 });
const [{ reason }] = spent.undecided;

const leaving = (code: string, y: [string, string]): Result => ({
  ...spent,
  undecided: [{ box: { x: ["-inf", "inf"], y }, reason: { ...reason, code } }],
});

test("a spent budget is offered ten times the effort, as far as the greatest", () => {
  const offers = [0.07, 1, 100, 200, 1000].map((effort) => moreEffort(spent, effort));
  expect(offers).toEqual([0.7, 10, 1000, 1000, null]);
});

test("so is a solution that lacks its digits, and a case of the parameters", () => {
  expect(moreEffort(leaving("solution-without-digits", ["1", "2"]), 1)).toBe(10);
  const solved = racine.solve("a x = 1 for x");
  expect(moreEffort(solved, 1)).toBeNull();
  expect(moreEffort({ ...solved, cases: [{ ...solved.cases[0], count: null, reason }] }, 1)).toBe(10);
});

test("so is an unbounded box, unless the search could go no further", () => {
  const stopped = racine.solve("sin(x y) = x/9; sin(x + y^2) = y/9 + x", { effort: 0.002 });
  const open = stopped.undecided.filter(({ reason }) => reason.code === "box-unbounded");
  expect(moreEffort({ ...stopped, undecided: open }, 1)).toBe(10);
  const ended = racine.solve("ln(ln(x + y)) + atan(y) = 9; atan(x) + y^3 + y = x/(x + y)");
  expect(ended.undecided.map(({ reason }) => reason.code)).toContain("box-unbounded");
  expect(moreEffort(ended, 1)).toBeNull();
});

test.each(["x^2 = 2", "tan x = x; x > 0", "sin(1/x) = x"])("no effort would settle more of %s", (text) => {
  expect(moreEffort(racine.solve(text), 1)).toBeNull();
});
