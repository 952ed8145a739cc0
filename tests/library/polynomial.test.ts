import { describe, expect, test } from "vitest";
import { families, product, written } from "../../scripts/bench/families.ts";
import { seededRandom } from "../../scripts/bench/random.ts";
import { load } from "../../web/library/index.ts";

const racine = await load();
const values = (text, options = {}) => racine.solve(text, options).solutions.map((s) => s.values.x);
const decimals = (text, options = {}) => values(text, options).map((value) => value.decimal);
const exacts = (text) => values(text).map((value) => value.exact);
const codes = (result) => result.notes.map((note) => note.code);

describe("Vincent's examples", () => {
  test("Lagrange's cubic", () => {
    const roots = values("x^3 - 7x + 7", { digits: 38 });
    expect(roots.map((root) => root.decimal)).toEqual([
      "-3.0489173395223053135222144070233697236",
      "1.3568958678922094438943995100213005834",
      "1.6920214716300958696278148970020691402",
    ]);
    expect(roots[2].continuedFraction.terms.join()).toBe("1,1,2,4,20,2,3,1,6,10,5,2");
    expect(roots[2].continuedFraction.convergents[3]).toEqual({
      numerator: "22",
      denominator: "13",
      error: "0.00029",
    });
  });

  test("six periodic fractions", () => {
    const roots = values("x^6 - 12x^4 - 2x^3 + 37x^2 + 10x - 10");
    expect(roots.map((root) => [root.exact, root.continuedFraction.period.terms.join()])).toEqual([
      ["-1 - sqrt(2)", "2"],
      ["-sqrt(5)", "4"],
      ["1 - sqrt(3)", "1,2"],
      ["-1 + sqrt(2)", "2"],
      ["sqrt(5)", "4"],
      ["1 + sqrt(3)", "2,1"],
    ]);
  });

  test("the sextic and the septic", () => {
    expect(decimals("x^6 - 6x^5 + 40x^3 + 60x^2 - x - 1")).toEqual([
      "-0.12608860085985200142",
      "0.13169207331310915516",
    ]);
    expect(decimals("4x^7 - 6x^6 - 7x^5 + 8x^4 + 7x^3 - 23x^2 - 22x - 5", { digits: 21 })).toEqual([
      "2.12231222602730137008",
    ]);
  });
});

describe("digits", () => {
  test("ties go to even, and a near tie goes its own way", () => {
    expect(decimals("(8x - 1)(8x - 3)(x^3 + 2)", { digits: 2 })).toEqual(["-1.3", "0.12", "0.38"]);
    expect(decimals("x^3 = 0.125^3 + 1e-200", { digits: 2 })).toEqual(["0.13"]);
    expect(decimals("x^3 = 0.375^3 - 1e-200", { digits: 2 })).toEqual(["0.37"]);
  });

  test("close roots get the digits that tell them apart", () => {
    expect(decimals("(x - 10^30)(x - 10^30 - 1) + 1/8")).toEqual([
      `1${"0".repeat(30)}`,
      `1${"0".repeat(29)}1`,
    ]);
    expect(decimals("(x - 1)(x - 1 - 1e-40)", { digits: 5 })).toEqual(["1", `1.${"0".repeat(39)}1`]);
  });

  test("100,000 digits square back", () => {
    const [, root] = values("x^2 = 2", { digits: 100_000, terms: 0 });
    const twice = 2n * BigInt(root.decimal.replace(".", ""));
    const target = 8n * 10n ** 199_998n;
    expect((twice - 1n) ** 2n < target && target < (twice + 1n) ** 2n).toBe(true);
  });

  test("a spent budget gives fewer digits, and says so", () => {
    const result = racine.solve("x^7 = x + 1", { digits: 100_000, effort: 0.001 });
    const { decimal } = result.solutions[0].values.x;
    expect(codes(result)).toContain("fewer-digits");
    expect(decimal).toBe(decimals("x^7 = x + 1", { digits: decimal.length - 1 })[0]);
  });
});

describe("continued fractions", () => {
  test("10,000 terms of the cube root of 2 have convergents on alternate sides", () => {
    const { terms } = values("x^3 = 2", { terms: 10_000 })[0].continuedFraction;
    let [p, q, earlierP, earlierQ] = [1n, 0n, 0n, 1n];
    for (const term of terms.map(BigInt))
      [p, q, earlierP, earlierQ] = [term * p + earlierP, term * q + earlierQ, p, q];
    // The numbers that begin with these terms lie between the last convergent and the next mediant.
    expect(terms).toHaveLength(10_000);
    expect(p ** 3n > 2n * q ** 3n && (p + earlierP) ** 3n < 2n * (q + earlierQ) ** 3n).toBe(true);
  });

  test("a period too long to print is left out, with a note", () => {
    const result = racine.solve("x^2 = 10^40 + 12345; x > 0");
    expect(result.solutions[0].values.x.continuedFraction.period).toBeNull();
    expect(codes(result)).toEqual(["period-too-long"]);
  });
});

describe("exact forms, by whichever way a polynomial arrives", () => {
  test.each(["x^4 - 4x^2 + 2", "x^3 + 3x^2 + 3x - 1", "x^7 - x^5 - 3x^2 + 3"])("%s", (polynomial) => {
    const forms = exacts(`${polynomial} = 0`);
    expect(forms).not.toContain(null);
    expect(exacts(`${polynomial} = 0; x < pi`)).toEqual(forms);
    expect(exacts(`exp(x) * (${polynomial}) = 0`)).toEqual(forms);
    expect(exacts(`sqrt(3 + ${polynomial}) = sqrt(3)`)).toEqual(forms);
  });

  test("a polynomial in an inner function", () => {
    expect(exacts("ln(x)^3 + 3 ln(x)^2 + 3 ln(x) = 1")).toEqual([expect.stringContaining("cbrt(2)")]);
  });

  test("a root in radicals is still proved to solve another equation, and to be multiple", () => {
    const result = racine.solve("(x^4 - 4x^2 + 2)^2 = 0; sin(x^8 - 8x^6 + 20x^4 - 16x^2 + 4) = 0; x > 1");
    expect(result.status).toBe("complete");
    expect(result.solutions).toMatchObject([
      { multiplicity: 2, values: { x: { exact: "sqrt(2 + sqrt(2))" } } },
    ]);
  });
});

describe("domains and conditions", () => {
  test.each([
    ["(x^2 - 1)/(x - 1) = 0", ["-1"]],
    ["1/(1/x) = 0", []],
    ["x = 1/0", []],
    ["x^2 = 2; x^2 <= 2", ["-sqrt(2)", "sqrt(2)"]],
    ["x^2 = 2; x^2 < 2", []],
    ["x^2 = 9; x != 3", ["-3"]],
    ["x^2 = 4; 1/(x - 2) < 5", ["-2"]],
    ["x^2 = 2; x > 1.41421356237309504880168872420969807856967187537694", ["sqrt(2)"]],
    ["x^2 = 1; x^3 = 1", ["1"]],
    ["1 = 0", []],
  ])("%s", (text, expected) => {
    expect(racine.solve(text).status).toBe("complete");
    expect(exacts(text)).toEqual(expected);
  });

  test.each(["0 = 0", "x/x = 1", "(x + 1)^2 = x^2 + 2x + 1; x > 3"])("%s always holds", (text) => {
    expect(racine.solve(text).status).toBe("infinite");
  });
});

describe("large polynomials", () => {
  test("the roots of a Chebyshev polynomial are its cosines", () => {
    const found = decimals(written(families.chebyshev(75)), { terms: 0 });
    expect(found).toHaveLength(75);
    for (const [k, root] of found.entries())
      expect(Number(root)).toBeCloseTo(-Math.cos(((k + 0.5) * Math.PI) / 75), 13);
  });

  // The counts are theorems: of Sylvester, Grosswald, Harper and Frobenius, and of orthogonality.
  test.each([
    ["exponential", 200, 0],
    ["exponential", 51, 1],
    ["bessel", 101, 1],
    ["touchard", 60, 60],
    ["eulerian", 60, 60],
    ["legendre", 120, 120],
  ])("%s %i has %i real roots", (family, degree, count) => {
    const { status, solutions } = racine.solve(written(families[family](degree)), { terms: 0 });
    expect([status, solutions.length]).toEqual(["complete", count]);
  });

  test("planted fractions are found among complex roots that hug the axis", () => {
    const next = seededRandom(3);
    for (let round = 0; round < 30; round++) {
      const scale = 7n ** BigInt(1 + (next() % 12));
      const start = BigInt(next() % 3) * scale;
      const draw = () => start + BigInt((next() % 200) - 50);
      const tops = [...new Set(Array.from({ length: 1 + (next() % 30) }, draw))].sort((a, b) =>
        Number(a - b),
      );
      const pairs = Array.from({ length: next() % 10 }, draw).map((a) => [
        a * a + 1n,
        -2n * a * scale,
        scale * scale,
      ]);
      const found = values(written(product(...tops.map((top) => [-top, scale]), ...pairs)), { terms: 0 });
      const numerators = found.map(({ exact }) => {
        const [top, bottom = "1"] = exact.split("/");
        return (BigInt(top) * scale) / BigInt(bottom);
      });
      expect(numerators).toEqual(tops);
    }
  });

  test("a tight cluster, which Vincent's tree leaves to the complex search", () => {
    const scale = 3n * 2n ** 70n;
    const tops = [-scale, ...Array.from({ length: 50 }, (_, k) => 2n ** 70n + 6n * BigInt(k) + 1n)];
    const found = values(written(product(...tops.map((top) => [-top, scale]))), { terms: 0 });
    expect(found.map(({ exact }) => exact)).toEqual(["-1", ...tops.slice(1).map((top) => `${top}/${scale}`)]);
  });

  test("a factor of an even polynomial need not be even", () => {
    const factors = [
      [-1n, -1n, 0n, 1n],
      [1n, -1n, 0n, 1n],
      [1n, 0n, -10n, 0n, 1n],
      [3n, 0n, 1n, 0n, 1n],
    ];
    expect(racine.solve(written(product(...factors))).factorisation.text).toBe(
      "(x^3 - x - 1)*(x^3 - x + 1)*(x^4 - 10*x^2 + 1)*(x^4 + x^2 + 3)",
    );
  });

  test("planted factors, irreducible by Eisenstein's criterion, are recovered at any height", () => {
    const next = seededRandom(5);
    for (let round = 0; round < 40; round++) {
      const draw = () => 2n * BigInt(next() >>> (round % 30)) - 2n;
      const factors = Array.from({ length: 2 + (round % 3) }, (_, k) => [
        2n * draw() + 2n,
        ...Array.from({ length: 2 + 2 * k + (round % 2) }, draw),
        1n,
      ]);
      const typed = factors.map((factor) => racine.solve(written(factor)).factorisation.text);
      expect(racine.solve(written(product(...factors))).factorisation.text).toBe(`(${typed.join(")*(")})`);
    }
  });

  test("sparse, of degree 100,000", () => {
    const result = racine.solve("x^100000 = 2");
    expect(Number(result.solutions[1].values.x.decimal)).toBeCloseTo(2 ** 1e-5, 14);
    expect(result.nonRealRoots).toBe(99_998);
  });

  test("any budget leaves every root listed or undecided", () => {
    const text = written(families.wilkinson(30));
    const statuses = new Set();
    for (let effort = 1e-5; effort < 0.1; effort *= 2) {
      const { status, solutions, undecided } = racine.solve(text, { effort, terms: 0 });
      const end = (bound) => Number(bound.replace("inf", "Infinity"));
      const ranges = [
        ...solutions.map(({ values: { x } }) => [x.lower, x.upper]),
        ...undecided.map(({ box }) => box.x),
      ];
      for (let root = 1; root <= 30; root++) {
        expect(ranges.some(([lower, upper]) => end(lower) <= root && root <= end(upper))).toBe(true);
      }
      statuses.add(status);
    }
    expect([...statuses]).toEqual(["partial", "complete"]);
  });
});
