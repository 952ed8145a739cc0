import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { functions } from "../../web/app/help/functions.ts";
import { bracketsAt } from "../../web/app/shell/aids/brackets.ts";
import { completionsAt } from "../../web/app/shell/aids/completions.ts";
import { load } from "../../web/library/index.ts";
import { root } from "../support/command.ts";

const racine = await load();

/** A text and its caret, which is written ‸. */
const withCaret = (text: string) => [text.replace("‸", ""), text.indexOf("‸")] as const;

test.each(functions)("the engine reads $name($takes) as a function", ({ name, takes }) => {
  const call = `${name}(${takes.replace(/\b[abfyz]\b/g, "x").replace("n", "3")})`.replace("3, k", "x, 2");
  // Were the name read as letters or as a word, there would be other unknowns.
  expect(racine.solve(`x = ${call}`, { effort: 0.001 }).unknowns).toEqual(["x"]);
});

test("every function of the manual is listed", () => {
  const manual = readFileSync(join(root, "docs/syntax.md"), "utf8");
  const table = manual.split("| functions | also written |")[1].split("\n\n")[0];
  const firstColumn = table.replace(/ \| .*/g, "");
  const names = [...firstColumn.matchAll(/`([a-z]\w+)/g)].map(([, name]) => name);
  expect(names).toContain("besselk");
  expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
});

test.each([
  ["2sq‸ + 1", "sqrt"],
  ["x # a\nsi‸", "sin sinh sign sinc"],
  ["log1‸", "log10"],
  ["bessel‸(0, x)", "besselj bessely besseli besselk"],
  ...["e‸", "2pi‸", "Re‸", "cost‸", "v_ma‸", "\\sq‸", "si‸n", "x # si‸", "θsi‸"].map((text) => [text, ""]),
])("%j offers %j", (text, names) => {
  const { offered } = completionsAt(...withCaret(text));
  expect(offered.map(({ name }) => name).join(" ")).toBe(names);
});

test.each([
  ["(a(b))‸", [0, 5]],
  ["(a‸(b))", [2, 4]],
  ["(a)‸(b)", [0, 2]],
  ["(a ‸ b)", []],
  ["‸((a)", [0]],
  ["sin(a]‸", [5]],
  ["{a # }\n}‸", [0, 7]],
  ["# (a)‸", []],
  ["x in [0, f(1))‸", [5, 13]],
  ["x in [0, 1] ∪ (2, 3]‸", [14, 19]],
  ["x ∈ ]0, a[1][‸; (y)", [4, 12]],
])("in %j the brackets at %j are marked", (text, places) => {
  expect(bracketsAt(...withCaret(text))).toEqual(places);
});
