import { beforeAll, describe, expect, test } from "vitest";
import { type Frame, load, type Places, type Racine } from "../../web/library/index.ts";

let racine: Racine;
beforeAll(async () => {
  racine = await load();
});

/** Points as fractions of the frame. */
const pointsOf = (places: Places) =>
  places.flatMap((place, index) => (index % 2 === 0 ? [[place / 1e4, places[index + 1] / 1e4]] : []));

/** Where a graph passes through zero, as fractions of the frame. */
function crossings(text: string, x: Frame["x"]): number[] {
  const { curves, y } = racine.picture(text, { x });
  // The ends may lie outside the range of doubles; their ratio does not.
  const [lower, upper] = y.map((end) => end.split("e")).map(([digits, power = "0"]) => [+digits, +power]);
  const axis = 1 / (1 - (upper[0] / lower[0]) * 10 ** (upper[1] - lower[1]));
  return curves[0]
    .map(pointsOf)
    .flatMap((points) =>
      points
        .filter(([, height], index) => index > 0 && height > axis !== points[index - 1][1] > axis)
        .map(([place]) => place),
    );
}

const near = (places: number[]) => places.map((place) => expect.closeTo(place, 2));

describe("the sides of an equation", () => {
  const drawn = (text: string, x: Frame["x"]) => {
    const meetings = racine
      .solve(text)
      .solutions.map(({ values }) => [values.x.lower, values.x.upper] as const);
    return racine.picture(text, { x, sides: true, meetings });
  };

  test("each has its curve and its formula, with the givens put in", () => {
    const frame = { x: ["-2", "2"], y: ["-4", "4"], sides: true } as const;
    const { curves, formulas } = racine.picture("k = 2; x^2 = k x", frame);
    expect(formulas.map((formula) => formula?.text.replace(/[ *]/g, ""))).toEqual(["x^2", "2x"]);
    for (const [x, y] of pointsOf(curves[0][0])) expect(8 * y - 4).toBeCloseTo((4 * x - 2) ** 2, 2);
    for (const [x, y] of pointsOf(curves[1][0])) expect(y).toBeCloseTo(x, 3);
  });

  test.each([
    ["x^2 = 0", 1, false],
    ["0 < x^2 - 1", 1, false],
    ["1 < x^2 < 4", 3, true],
    ["x^2 = 4 or x^3 = 1", 2, false],
  ])("%s has %i curves", (text, count, hasSides) => {
    const picture = racine.picture(text, { x: ["-3", "3"], sides: true });
    expect([picture.curves.length, picture.hasSides, picture.heights !== null]).toEqual([
      count,
      hasSides,
      hasSides,
    ]);
  });

  test.each([
    ["x^2 = 2^x", "-2", "5", [0.5877748, 4, 16]],
    ["e^x = 1000x", "-2", "12", [1.0010015, 9118.0064704]],
    ["x^3 = 7x - 7", "-4", "3", [-28.3424214, 2.4982711, 4.8441503]],
    ["1/x = x", "-2", "2", [-1, 1]],
  ])("%s meets at true heights, which fill the frame", (text, from, to, expected) => {
    const { heights, y } = drawn(text, [from, to]);
    expect(heights?.map((ends) => Number(ends?.[0]))).toEqual(
      expected.map((height) => expect.closeTo(height, 4)),
    );
    const places = expected.map((height) => (height - +y[0]) / (+y[1] - +y[0]));
    for (const place of places) expect(Math.abs(place - 0.5)).toBeLessThan(0.45);
    expect(Math.max(...places) - Math.min(...places)).toBeGreaterThan(0.2);
  });

  test("a side that jumps at a solution leaves its height to the other", () => {
    const meetings = [
      ["1.41421356", "1.41421357"],
      ["1.5", "1.5"],
    ] as const;
    const { heights, curves } = racine.picture("floor(x^2) = x^2", {
      x: ["1.1", "1.6"],
      sides: true,
      meetings,
    });
    expect(heights?.[0]?.map(Number)).toEqual([expect.closeTo(2, 6), expect.closeTo(2, 6)]);
    expect([heights?.[1], curves[0].length, curves[1].length]).toEqual([null, 2, 1]);
  });

  test("a step that only approaches the other side ends in a ring", () => {
    const { holes } = racine.picture("floor(x) = x/2", { x: ["0.5", "2.5"], y: ["-1", "3"], sides: true });
    expect(pointsOf(holes)).toEqual([near([0.25, 0.25]), near([0.75, 0.5])]);
  });

  test.each([
    ["x + 10^40 = 10^40 + 2 - x", "0", "2"],
    ["e^x = e^(2 - x)", `0.${"9".repeat(60)}`, `1.${"0".repeat(59)}1`],
  ])("%s is a cross, though its sides differ only in far digits", (text, from, to) => {
    const [left, right] = drawn(text, [from, to]).curves.map(([stroke]) => pointsOf(stroke));
    const [bottom, top] = [left[0][1], right[0][1]];
    expect(top - bottom).toBeGreaterThan(0.5);
    for (const [x, y] of left) expect(y).toBeCloseTo(bottom + x * (top - bottom), 2);
    for (const [x, y] of right) expect(y).toBeCloseTo(top - x * (top - bottom), 2);
  });
});

describe("graphs", () => {
  test("a graph is the left side less the right", () => {
    const { curves, coarse } = racine.picture("x^2 = 1", { x: ["-2", "2"], y: ["-1", "3"] });
    expect([curves[0].length, coarse]).toEqual([1, false]);
    for (const [x, y] of pointsOf(curves[0][0])) expect(4 * y - 1).toBeCloseTo((4 * x - 2) ** 2 - 1, 2);
  });

  test("Wilkinson's polynomial, expanded, crosses at each of its roots and nowhere else", () => {
    let coefficients = [1n];
    for (let root = 1n; root <= 20n; root++) {
      const last = coefficients;
      coefficients = [...last, 0n].map((coefficient, index) => coefficient - root * (last[index - 1] ?? 0n));
    }
    expect(crossings(`[${coefficients}]`, ["12.5", "16.5"])).toEqual(near([0.125, 0.375, 0.625, 0.875]));
  });

  test("a long polynomial with huge cancellation is drawn in full", () => {
    let [before, chebyshev] = [[1n], [1n, 0n]];
    for (let degree = 2; degree <= 200; degree++) {
      const older = before;
      before = chebyshev;
      chebyshev = [...before, 0n].map((coefficient, index) => 2n * coefficient - (older[index - 2] ?? 0n));
    }
    const points = pointsOf(racine.picture(`[${chebyshev}]`, { x: ["0", "1"], y: ["-1", "1"] }).curves[0][0]);
    expect(points).toHaveLength(1025);
    for (const [index, [, y]] of points.entries())
      expect(2 * y - 1).toBeCloseTo(Math.cos(200 * Math.acos(index / 1024)), 2);
  });

  test("roots closer than doubles can tell, or outside their range, are apart", () => {
    const frame = [`0.${"9".repeat(29)}8`, `1.${"0".repeat(29)}2`] as const;
    expect(crossings("x^2 - 2x + 1 = 1e-60", frame)).toEqual(near([0.25, 0.75]));
    expect(crossings("x^2 = 1e-800", ["-2e-400", "2e-400"])).toEqual(near([0.25, 0.75]));
    expect(crossings("ln(x) = 1000", ["1e434", "3e434"])).toEqual(near([0.485]));
  });

  test("poles, jumps and gaps in the domain are left open", () => {
    const strokes = (text: string) => racine.picture(text, { x: ["-5", "5.3"] }).curves[0].map(pointsOf);
    expect(strokes("tan x")).toHaveLength(5);
    expect(crossings("1/x", ["-1", "2"])).toEqual([]);
    expect(strokes("sign(x)")).toHaveLength(2);
    const [left, right] = strokes("sqrt(x^2 - 1)");
    expect([left.at(-1)?.[0], right[0][0]]).toEqual(near([4 / 10.3, 6 / 10.3]));
  });

  test("a missing point is a hole, and a failed condition is ruled out", () => {
    const { holes, ruledOut } = racine.picture("sin(x)/x; x < 2", { x: ["-1", "3"], y: ["0", "2"] });
    expect([holes, ruledOut]).toEqual([
      [2500, 5000],
      [7500, 10000],
    ]);
  });

  test("an identity is a level line", () => {
    const { curves, coarse } = racine.picture("sin(x)^2 + cos(x)^2 = 1", { x: ["-3", "3"] });
    expect([new Set(pointsOf(curves[0].flat()).map(([, y]) => y)), coarse]).toEqual([new Set([0.5]), false]);
  });

  test("a suggested frame moves to the problem's range", () => {
    const { x } = racine.picture("sin x; x in [16, 32]", { x: ["18", "31"], fit: true });
    expect(x).toEqual(["15", "33"]);
  });
});

describe("curves in two unknowns", () => {
  const frame: Frame = { x: ["-2", "2"], y: ["-2", "2"] };
  const pointsOn = (strokes: Places[]) =>
    pointsOf(strokes.flat()).map((point) => point.map((place) => 4 * place - 2));

  test("each equation has its curve, even one that never changes sign", () => {
    const [circle, line] = racine.picture("x^2 + y^2 = 1; (y - 2x)^2 = 0", frame).curves.map(pointsOn);
    expect(Math.min(circle.length, line.length)).toBeGreaterThan(400);
    for (const [x, y] of circle) expect(Math.hypot(x, y)).toBeCloseTo(1, 2);
    for (const [x, y] of line) expect(y).toBeCloseTo(2 * x, 2);
  });

  test("a curve stops where a condition fails", () => {
    const across = pointsOn(racine.picture("x^2 + y^2 = 1; x > 0.5", frame).curves[0]).map(([x]) => x);
    expect(Math.min(...across)).toBeCloseTo(0.5, 1);
  });

  test("a pole is not a curve", () => {
    const points = pointsOn(racine.picture("y = 1/(x - 0.3)", frame).curves[0]);
    expect(Math.min(...points.map(([x]) => Math.abs(x - 0.3)))).toBeCloseTo(0.5, 1);
  });

  test("a suggested frame grows until the curves show", () => {
    expect(racine.picture("x^2 + y^2 = 100", { ...frame, fit: true }).x).toEqual(["-16", "16"]);
  });
});

test("what cannot be drawn is refused", () => {
  const refusal = (code: string) => expect.objectContaining({ code });
  expect(() => racine.picture("x", { x: ["1", "1"] })).toThrow(refusal("picture-frame"));
  expect(() => racine.picture("x = y", { x: ["0", "1"] })).toThrow(refusal("picture-frame"));
  expect(() => racine.picture("x", { x: ["0", "NaN"] })).toThrow(refusal("picture-frame"));
  expect(() => racine.picture("x = y + z", { x: ["0", "1"] })).toThrow(refusal("picture-kind"));
});
