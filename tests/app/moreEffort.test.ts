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
  const offerForUnbounded = (text: string, effort: number) => {
    const result = racine.solve(text, { effort });
    const undecided = result.undecided.filter(({ reason }) => reason.code === "box-unbounded");
    expect(undecided).not.toEqual([]);
    return moreEffort({ ...result, undecided }, 1);
  };
  expect(offerForUnbounded("x - y = 1 + exp(-x^2 - y^2); x - y = 1 + 1/(1 + x^2 + y^4)", 0.05)).toBe(10);
  expect(
    offerForUnbounded("ln(x + y^2) + sin(y) = 900; y^5 + y = tanh(x y + x); x > 9; y > 0", 1),
  ).toBeNull();
});

test.each(["x^2 = 2", "tan x = x; x > 0", "sin(1/x) = x"])("no effort would settle more of %s", (text) => {
  expect(moreEffort(racine.solve(text), 1)).toBeNull();
});
