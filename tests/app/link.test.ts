import { describe, expect, test } from "vitest";
import { readLink, writeLink } from "../../web/app/state/link.ts";
import { emptyProblem, type Problem } from "../../web/app/state/problem.ts";

const problem = (part: Partial<Problem>): Problem => ({ ...emptyProblem, ...part });

describe("writing a link", () => {
  test("gives the documented form, and leaves defaults out", () => {
    expect(writeLink(problem({ text: "x^3-7x+7", digits: 50, method: "vincent" }))).toBe(
      "#v=1&q=x%5E3-7x%2B7&digits=50&method=vincent",
    );
    expect(writeLink(emptyProblem)).toBe("");
  });

  test.each(["(x*2)! = ~y_1 'a'", "x = 2.", "x -", "a&b=c#d%20+", "θ² = π\n𝑥 ≥ 0", "[1, 0] <b>"])(
    "%j survives chat and Markdown, and reads back",
    (text) => {
      const original = problem({ text, terms: 0, complex: true, effort: 0.5, names: "words", for: "θ,y" });
      expect(writeLink(problem({ text }))).toMatch(/^#v=1&q=[A-Za-z0-9%.-]*[A-Za-z0-9]$/);
      expect(readLink(writeLink(original) ?? "")).toEqual({ problem: original, faults: [] });
    },
  );

  test("takes half a surrogate pair, and refuses a text too long for an address", () => {
    expect(writeLink(problem({ text: "x\ud835" }))).toBe("#v=1&q=x%EF%BF%BD");
    expect(writeLink(problem({ text: "x+".repeat(60_000) }))).toBeNull();
  });
});

describe("reading a link", () => {
  test("ignores unknown parameters, and needs no version", () => {
    expect(readLink("#colour=red&q=x-1")).toEqual({ problem: problem({ text: "x-1" }), faults: [] });
  });

  test.each([
    ["x^2+x=1", "x^2+x=1"],
    ["x%5E2+1", "x^2+1"],
    ["x%20+%201", "x + 1"],
    ["x%5E3+-+7x+%2B+7", "x^3 - 7x + 7"],
    ["cos+x+%3D+x", "cos x = x"],
  ])("tells a plus from a form's space in %s", (value, text) => {
    expect(readLink(`#v=1&q=${value}`).problem.text).toBe(text);
  });

  test("keeps what can be read of a damaged one", () => {
    expect(readLink("#v=1&digits=30&q=x%5E2%2B1%3")).toEqual({
      problem: problem({ text: "x^2+1", digits: 30 }),
      faults: [{ kind: "damaged" }],
    });
    expect(readLink("#v=1&q=x%FF+2").problem.text).toBe("x\ufffd+2");
    expect(readLink("#nonsense").faults).toEqual([{ kind: "damaged" }]);
  });

  test.each([
    "digits=1e9",
    "digits=2.5",
    "digits=",
    "terms=-1",
    "effort=Infinity",
    "complex=perhaps",
    "method=newton",
    "v=x",
  ])("names the bad parameter %s and takes the default", (parameter) => {
    const [name, value] = parameter.split("=");
    expect(readLink(`#q=x&${parameter}`)).toEqual({
      problem: problem({ text: "x" }),
      faults: [{ kind: "parameter", name, value }],
    });
  });

  test("reads a newer one as far as it can", () => {
    expect(readLink("#v=2&q=x&digits=5")).toEqual({
      problem: problem({ text: "x", digits: 5 }),
      faults: [{ kind: "newer" }],
    });
  });

  test("holds back a large effort", () => {
    expect(readLink("#v=1&q=x&effort=500")).toEqual({
      problem: problem({ text: "x" }),
      faults: [{ kind: "effort", effort: 500 }],
    });
  });
});
