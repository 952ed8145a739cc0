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
