import { describe, expect, test } from "vitest";
import { load, type Result } from "../../web/library/index.ts";
import { evaluate, isInInterval } from "../support/evaluate.ts";
import { seeded } from "../support/random.ts";

const racine = await load();
const points = ({ solutions }: Result) =>
  solutions.map(({ values }) => Object.values(values).map(({ decimal }) => Number(decimal)));

describe("conditions on one unknown", () => {
  test.each([
    ["(x - 1)/(x + 2) <= 3", "intervals", "x in (-inf, -7/2] ∪ (-2, inf)"],
    ["(x - 1)^2 (x - 3) >= 0", "intervals", "x in {1} ∪ [3, inf)"],
    ["x^2 <= 0", "points", "x in {0}"],
    ["(x < 0 or x > 3) and x^2 < 16", "intervals", "x in (-4, 0) ∪ (3, 4)"],
    ["1/x > 0 or x = 0", "intervals", "x in [0, inf)"],
    ["x e^x > 2", "intervals", "x in (lambertw(2), inf)"],
    ["x^3 - 6x >= 6", "intervals", "x in [2^(2/3) + cbrt(2), inf)"],
    ["sin x > 1/2", "periodic", "x in (pi/6 + 2*pi*k, 5*pi/6 + 2*pi*k)"],
  ])("%s", (text, kind, set) => {
    expect(racine.solve(text).set).toMatchObject({ kind, text: set });
  });

  test.each([
    ["x^2 < -1", "empty"],
    ["x^2 >= 0", "all"],
    ["cos x < x or cos x >= x", "all"],
  ])("%s is %s", (text, kind) => expect(racine.solve(text).set?.kind).toBe(kind));

  // Every zero, pole and edge is a multiple of 1/2, where doubles give each sign exactly.
  test("the set agrees with the text at its ends, and between them", () => {
    const { between, pick } = seeded(1854);
    const line = () => `(x - (${between(-6, 6) / 2}))`;
    const factor = () =>
      pick([
        line,
        () => `${line()}^2`,
        () => `abs${line()}`,
        () => `sqrt${line()}`,
        () => `ln${line()}`,
        () => `(exp${line()} - 1)`,
      ])();
    const tests: Record<string, (value: number) => boolean> = {
      "<": (value) => value < 0,
      "<=": (value) => value <= 0,
      ">": (value) => value > 0,
      ">=": (value) => value >= 0,
      "!=": (value) => value !== 0,
    };
    function condition() {
      const [factors, sign] = [[factor(), factor(), factor()], pick(Object.keys(tests))];
      const side = `${factors[0]}*${factors[1]}/${factors[2]}`;
      const isDefined = (x: number) =>
        [side, ...factors].every((part) => Number.isFinite(evaluate(part, { x })));
      return {
        text: `${side} ${sign} 0`,
        at: (x: number) => isDefined(x) && tests[sign](evaluate(side, { x })),
      };
    }
    for (let round = 0; round < 90; round++) {
      const [first, second] = [condition(), condition()];
      const [text, isTrue] = [
        [first.text, first.at],
        [`${first.text} or ${second.text}`, (x: number) => first.at(x) || second.at(x)],
        [`${first.text}; ${second.text}`, (x: number) => first.at(x) && second.at(x)],
      ][round % 3];
      const result = racine.solve(text, { terms: 0 });
      expect(result.undecided, text).toEqual([]);
      const places = Array.from({ length: 41 }, (_, k) => k / 4 - 5).concat(between(-5000, 5000) / 997);
      const isInSet = (x: number) =>
        points(result).some(([root]) => root === x) ||
        result.families.some(({ interval }) => interval && isInInterval(x, interval));
      expect(places.filter(isInSet), text).toEqual(places.filter(isTrue));
    }
  });

  test("the working is a table of signs", () => {
    const { methods, working } = racine.solve("(x - 1)/(x + 2) > 0", { method: "steps" });
    expect(methods[0]).toBe("steps");
    expect(working).toMatchObject({ method: "steps", applies: true });
  });
});

describe("or", () => {
  test.each([
    ["x^2 = 4 or x = 2", 2],
    ["x^5 = x + 1 or x^5 - x = 1", 1],
    ["cos x = x or x - cos x = 0", 1],
    ["x = -1 or ln x = 0", 2],
    ["x = 0 or y = 0; x + y = 0", 1],
    ["x = y or x = -y; x^2 + y^2 = 2", 4],
  ])("%s has %i solutions", (text, count) => {
    const { status, solutions } = racine.solve(text);
    expect([status, solutions.length]).toEqual(["complete", count]);
  });
});

describe("conditions on several unknowns", () => {
  test.each(["x^2 + y^2 < 1; x + y > 2", "sin(x) + sin(y) > 2"])("%s is empty", (text) => {
    expect(racine.solve(text)).toMatchObject({ status: "complete", solutions: [], families: [] });
  });

  test("a finite set is listed", () => {
    expect(points(racine.solve("(x^2 - 1)^2 + y^2 <= 0"))).toEqual([
      [-1, 0],
      [1, 0],
    ]);
  });

  test.each([
    ["x^2 + y^2 < 1", "y > x"],
    ["(x - 100.5)^2 + (y - pi)^2 < 1e-6"],
    ["x*y > 1", "x + y < 2.001", "x > 0"],
    ["exp(x) + y^2 < 2", "y > sin(x)"],
  ])("the point of %s lies in it", (...conditions) => {
    const { status, families } = racine.solve(conditions.join("; "));
    const { x, y } = families[0].point ?? {};
    expect(status).toBe("infinite");
    for (const condition of conditions)
      expect(evaluate(condition, { x: evaluate(x.exact ?? ""), y: evaluate(y.exact ?? "") })).toBe(true);
  });
});

describe("whole numbers", () => {
  test.each([
    ["n^2 < 10; n in N", [[0], [1], [2], [3]]],
    ["(-2)^n = -8; -10 < n < 10; n in Z", [[3]]],
    ["2x + 4y = 7; x, y in Z", []],
    ["n = 2.5; n in Z", []],
  ])("%s", (text, expected) => {
    const result = racine.solve(text);
    expect([result.status, points(result)]).toEqual(["complete", expected]);
  });

  test("a long run is a family with a count", () => {
    expect(racine.solve("n^2 < 1e6; n in Z")).toMatchObject({
      status: "complete",
      solutions: [],
      families: [{ whole: true, count: "1999" }],
    });
  });

  test("a linear equation has a base and a step", () => {
    const [{ base, steps }] = racine.solve("6x + 10y = 4; x, y in Z").families;
    expect(6 * Number(base?.x.decimal) + 10 * Number(base?.y.decimal)).toBe(4);
    expect(steps?.map(({ x, y }) => [x.exact, y.exact])).toEqual([["5", "-3"]]);
  });

  test("what is not bounded is undecided", () => {
    const { status, undecided } = racine.solve("x^2 - 2y^2 = 1; x, y in Z");
    expect([status, undecided[0].reason.code]).toEqual(["partial", "whole-unbounded"]);
  });

  test("a bounded problem has the solutions that trying every pair finds", () => {
    const { between, pick } = seeded(1961);
    const range = Array.from({ length: 41 }, (_, k) => k - 20);
    for (let round = 0; round < 15; round++) {
      const [a, b, c] = [between(1, 3), between(-1, 1), between(1, 20)];
      const [side, relation] = pick([
        [`${a}*x^2 + (${b})*x*y + y^2`, "=="],
        [`${a}*x^2 + (${b})*x*y + y^2`, "<="],
        ["x*y", "=="],
      ]);
      const text = `${side} ${relation} ${c}`;
      const pairs = range.flatMap((x) => range.map((y) => [x, y]));
      const result = racine.solve(`${text}; x, y in Z`, { terms: 0 });
      expect([result.status, points(result)], text).toEqual([
        "complete",
        pairs.filter(([x, y]) => evaluate(text, { x, y })),
      ]);
    }
  });
});
