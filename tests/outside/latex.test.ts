import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  display,
  leftColumn,
  math,
  numeral,
  paragraph,
  row,
  section,
  table,
} from "../../web/library/document.ts";
import { exportResults } from "../../web/library/export/exporters.ts";
import { writeLatex } from "../../web/library/export/latex.ts";
import { load, type Options } from "../../web/library/index.ts";
import { languages } from "../../web/library/language.ts";
import { execute, scratchFolder } from "../support/command.ts";
import { twoSolutions, withOpenRegions } from "../support/large.ts";
import { samples } from "../support/samples.ts";

const racine = await load();
const folder = scratchFolder();

/** Errors, characters that no font has, and lines that run off the paper, whose margin is 57 points. */
function faultsOf(source: string): string[] {
  writeFileSync(join(folder, "answer.tex"), source);
  const { status } = execute(["pdflatex", "-interaction=batchmode", "-no-shell-escape", "answer.tex"], {
    cwd: folder,
  });
  const log = readFileSync(join(folder, "answer.log"), "latin1");
  const overflows = [...log.matchAll(/^Overfull \\hbox \(([\d.]+)pt.*\n.*/gm)].filter(
    ([, by]) => Number(by) > 50,
  );
  return [
    ...(status === 0 && log.includes("Output written") ? [] : [`exit status ${status}`]),
    ...(log.match(/^(!|Missing character).*\n.*/gm) ?? []),
    ...(log.match(/^Overfull \\vbox.*/gm) ?? []),
    ...overflows.map(([report]) => report),
  ];
}

const solveAll = (problems: [string, Options][]) =>
  problems.map(([text, options]) => racine.solve(text, options));
const results = solveAll(samples);

test.each(languages)("every kind of answer and working compiles, in %s", (language) => {
  const source = exportResults(results, "latex", { language });
  expect(source.match(/U\+[0-9A-F]+/g)).toBeNull();
  expect(faultsOf(source)).toEqual([]);
});

test("long numbers, long formulas and deep nesting stay on the page", () => {
  const large = solveAll([
    ["x^2 = 2", { digits: 100_000 }],
    ["x^3 = 2", { terms: 10_000 }],
    ["x^2 = 1000003", {}],
    [`${7n ** 400n} x = ${3n ** 900n}`, {}],
    [`(${Array.from({ length: 150 }, (_, k) => `${k + 1}x^${k}`).join(" + ")})^2`, {}],
    [`x = ${"1/(1 + ".repeat(90)}1${")".repeat(90)}`, {}],
    ["(x - 10^30)(x - 10^30 - 1) + 1/8", { method: "vincent" }],
    ["937x^12 - 811x^11 + 305x^9 - 977x^6 + 512x^3 - 718x - 129", { method: "desboves" }],
  ]);
  expect(faultsOf(exportResults(large, "latex", { language: "en" }))).toEqual([]);
});

test("a system of many equations, or of long ones, stays on the page", () => {
  const sum = Array.from({ length: 18 }, (_, k) => `${1000 + k}x^${k} y`).join(" + ");
  const large = solveAll([
    [twoSolutions, {}],
    [withOpenRegions, { effort: 0.01, terms: 0 }],
    [`${sum} = 1; x = 0`, { method: "steps" }],
  ]);
  expect(faultsOf(exportResults(large, "latex", { language: "en" }))).toEqual([]);
});

test("any text stays text, and any table fits", () => {
  const hostile = String.raw`\input{x} $ & # % _ ^ ~ { } [ ] <b> | " é œ « » ’ ≤ x₁² 𝑥 中 😀`;
  const headings = Array.from({ length: 30 }, (_, k) => `[${k}]`);
  const rows = Array.from({ length: 120 }, (_, k) =>
    row(headings.map((_, j) => numeral(`${-(7n ** BigInt(k + 5 * j))}`))),
  );
  const blocks = [
    paragraph(hostile, math("αβγδεζηθικλμνξοπρστυφχψω ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ")),
    section(hostile, [display("x′ ≤ ϑ"), table(hostile, headings, rows)]),
    table([], [leftColumn("words"), "n"], [row([hostile.repeat(5), 1]), row(["[2]", 2]), row(["*", 3])]),
  ];
  const source = writeLatex([blocks], "fr");
  expect(source).not.toContain("\\input");
  expect(faultsOf(source)).toEqual([]);
});

test("a fault would be noticed", () => {
  expect(faultsOf(writeLatex([[display("\\nosuchcommand")]], "en")).join()).toContain(
    "Undefined control sequence",
  );
});
