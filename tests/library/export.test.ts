import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { cell, chart, fold, math, paragraph, row, table, tieTo } from "../../web/library/document.ts";
import { exportResult, exportValue, formats } from "../../web/library/export/exporters.ts";
import { writeMarkdown } from "../../web/library/export/markdown.ts";
import { writeText } from "../../web/library/export/text.ts";
import { load, type Options, type Result } from "../../web/library/index.ts";
import { languages } from "../../web/library/language.ts";
import { verdict } from "../../web/library/messages/wording.ts";
import { isTiedTo } from "../../web/library/tie.ts";
import { twoSolutions, withOpenRegions } from "../support/large.ts";
import { samples } from "../support/samples.ts";

const racine = await load();
const lines = (...all: string[]) => `${all.join("\n")}\n`;

function parseCsv(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, quoted, bare, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r\n)/gy)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? bare);
    if (end !== ",") rows.push([]);
  }
  return rows.slice(0, -1);
}

function records(text: string, options?: Options): Record<string, string>[] {
  const [header, ...rows] = parseCsv(exportResult(racine.solve(text, options), "csv"));
  return rows.map((fields) => Object.fromEntries(header.map((name, k) => [name, fields[k]])));
}

test.each(samples)("every format and language keeps every value of %s %j", (text, options) => {
  const result = racine.solve(text, options);
  const decimals = result.solutions.flatMap(({ values }) =>
    Object.values(values).map(({ decimal }) => decimal),
  );
  for (const language of languages) {
    for (const format of formats) {
      const output = exportResult(result, format, language);
      expect(output).not.toMatch(/\bNaN\b|\[object |(?<!is |be |are )\bundefined\b/);
      expect(decimals.filter((decimal) => !output.includes(decimal.replace(/e.*/, "")))).toEqual([]);
    }
    const markdown = exportResult(result, "markdown", language);
    expect(markdown).not.toMatch(/\\(operatorname|mbox|[hv]?phantom)/);
    const prose = markdown.replace(/^```math\n.+\n```$|\$`[^`\n]+`\$/gm, "");
    expect(prose).not.toMatch(/(?<!\\)[$`]/);
    const rows = parseCsv(exportResult(result, "csv", language));
    expect(new Set(rows.map((fields) => fields.length)).size).toBe(1);
    expect(
      rows.flat().filter((field) => /^\s*[-+=@]/.test(field) && !/^-([\d./]+(e[-+]?\d+)?|inf)$/.test(field)),
    ).toEqual([]);
  }
  expect(JSON.parse(exportResult(result, "json"))).toEqual(result);
});

test.each([
  ["x^3 - 7x + 7", "3 real roots, and it is proved that there are no others.", "3 racines réelles, et"],
  ["x = 1", "1 real root, and it is proved that there is no other.", "1 racine réelle, et"],
  ["x^2 + 1", "It is proved that there is no real root.", "aucune racine réelle"],
  ["x + y = 1; x = y", "1 real solution, and it is proved that there is no other.", "1 solution réelle"],
  ["x = x", "It is proved that there are infinitely many solutions.", "une infinité"],
])("the verdict on %s", (text, english, french) => {
  expect(verdict(racine.solve(text), "en")).toBe(english);
  expect(verdict(racine.solve(text), "fr")).toContain(french);
});

describe("a value", () => {
  const last = (text: string, options?: Options) =>
    racine.solve(text, { digits: 4, ...options }).solutions.slice(-1)[0];

  test.each([
    ["x = -2", "x = -2"],
    ["2x = 3", "x = 3/2 = 1.5"],
    ["3x = 1", "x = 1/3 ≈ 0.3333"],
    ["x^2 = 2", "x = sqrt(2) ≈ 1.414"],
    ["x^5 - x - 1", "x ≈ 1.167"],
    ["x = 1 - 2i", "x = 1 - 2i"],
    ["x = -i", "x = -i"],
  ])("says equal only where it is: %s", (text, expected) => {
    expect(exportValue("x", last(text).values.x, "text")).toBe(expected);
  });

  test("is a formula in LaTeX and Markdown", () => {
    const { θ1 } = last("θ1^2 = 2").values;
    expect(exportValue("θ1", θ1, "latex")).toBe(
      String.raw`$\ensuremath{\theta}_{1} = \sqrt{2} \approx 1.414$`,
    );
    expect(exportValue("θ1", θ1, "markdown")).toBe("$`θ_{1} = \\sqrt{2} \\approx 1.414`$");
  });

  test("is tied to the ranges that hold it", () => {
    const ties = [tieTo("7/5", "3/2"), tieTo("1", "inf"), tieTo("1.414"), tieTo("-inf", "1"), tieTo("1.415")];
    expect(ties.map((tie) => isTiedTo(tie, last("x^2 = 2")))).toEqual([true, true, true, false, false]);
  });
});

describe("CSV", () => {
  test("keeps negative numbers usable, and other text from running", () => {
    expect(records("-x^2 + 2", { digits: 3 })[0]).toMatchObject({
      problem: "'-x^2 + 2 = 0",
      status: "complete",
      decimal: "-1.41",
      exact: "'-sqrt(2)",
      continued_fraction: "[-2; 1, 1, (2)]",
    });
  });

  test("leaves a negative fraction and minus infinity as they are, but no formula that starts like them", () => {
    expect(records("2x + 3")[0].exact).toBe("-3/2");
    expect(records("tan x = x", { effort: 0.01 }).map(({ lower }) => lower)).toContain("-inf");
    for (const text of ["-3/2 + A1 = 0", "-3/2 = x", "-info = 1"])
      expect(records(text)[0].problem).toMatch(/^'-/);
  });

  test("writes a wholly periodic fraction with its whole part alone", () => {
    expect(records("x^2 - 2x - 2")[1].continued_fraction).toBe("[2; (1, 2)]");
  });

  test("says so when there is no solution", () => {
    expect(records("x^2 + 1")).toMatchObject([{ kind: "verdict", status: "complete" }]);
  });
});

describe("a document", () => {
  const grid = table(
    "Rows",
    ["a", "A"],
    [row([1, cell(-20, "signChange")]), fold(7), row([9, 3], { key: true })],
  );
  const text = (...blocks: Parameters<typeof writeText>[0]) =>
    writeText(blocks, { language: "en", columns: 30 });

  test("has aligned tables in text, with marks and folds", () => {
    expect(text(grid)).toBe(
      lines(
        "Rows",
        "  a    A",
        "  ───────",
        "  1  -20*",
        "  ⋮ 7 rows left out",
        "▸ 9    3",
        "  * change of sign",
      ),
    );
  });

  test("draws oblique lines climbing to the right", () => {
    const oblique = table([], ["a", "f", "Δ"], [row([0, 1, 2]), row([1, 4, 3])], {
      oblique: { from: 1, to: 2 },
    });
    expect(text(oblique)).toBe(lines("  a  f  Δ", "  ───────", "        2", "  0  1", "        3", "  1  4"));
  });

  test("splits a wide table, and repeats its first column", () => {
    const wide = text(table([], ["a", "A", "B"], [row([0, "1".repeat(20), "2".repeat(20)])]));
    expect(wide.match(/^ {2}0 .*/gm)).toEqual([`  0  ${"1".repeat(20)}`, `  0  ${"2".repeat(20)}`]);
  });

  test("writes a chart by its points", () => {
    const series = [
      { name: "p", points: [[1, 5] as const, [2, 6] as const] },
      { name: "q", points: [[2, 7] as const] },
    ];
    expect(writeMarkdown([chart("Digits", "step", "", series)], "en")).toContain(
      "| 1 | 5 |  |\n| 2 | 6 | 7 |",
    );
  });

  test("names a function in Markdown without the macro that GitHub refuses", () => {
    expect(exportResult(racine.solve("asinh x = 0"), "markdown")).toContain(
      "```math\n\\mathop{\\mathrm{asinh}}\\nolimits ",
    );
  });

  test("keeps text from becoming markup in Markdown", () => {
    expect(writeMarkdown([paragraph("- <b>*[a](b)* ", math("|x|<y"))], "en")).toBe(
      lines("\\- \\<b\\>\\*\\[a\\](b)\\* $`\\vert x\\vert < y`$"),
    );
  });
});

test.each(
  readFileSync(new URL("../support/results-1.0.jsonl", import.meta.url), "utf8")
    .trimEnd()
    .split("\n")
    .map((line): Result => JSON.parse(line)),
)("$read, as version 1.0 stored it, is exported as it is today", (stored) => {
  expect(stored).not.toHaveProperty("symbols");
  const today = { ...racine.solve(stored.read, { digits: 5, terms: 2 }), set: null };
  for (const format of formats.filter((name) => name !== "json"))
    expect(exportResult(stored, format)).toBe(exportResult(today, format));
});

describe("many unknowns", () => {
  test.each(formats)("%s has every value", (format) => {
    const result = racine.solve(twoSolutions);
    const written = exportResult(result, format);
    const decimals = result.solutions.flatMap(({ values }) => Object.values(values).map((v) => v.decimal));
    expect(decimals.length).toBeGreaterThanOrEqual(400);
    expect(decimals.filter((decimal) => !written.includes(decimal))).toEqual([]);
  });

  test("an undecided region has every side, a few to a line", () => {
    const result = racine.solve(withOpenRegions, { effort: 0.1, terms: 0 });
    const sides = exportResult(result, "text").match(/^.*∈.*$/gm) ?? [];
    expect(sides.join().match(/∈/g)).toHaveLength(200 * result.undecided.length);
    expect(sides.length).toBeGreaterThan(50 * result.undecided.length);
  });
});
