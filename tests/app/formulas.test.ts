import temml from "temml";
import { expect, test } from "vitest";
import { kinds, papers } from "../../web/app/help/examples.ts";
import { adapt, loosenBrackets } from "../../web/app/typeset/adapt.ts";
import { load } from "../../web/library/index.ts";
import { speaker } from "../../web/library/language.ts";
import { presentWorking } from "../../web/library/working/present.ts";

const racine = await load();
const say = speaker("en");

function formulasIn(data: unknown): string[] {
  const found = new Set<string>();
  JSON.stringify(data, (key, value) => {
    if (/latex$/i.test(key) && typeof value === "string") found.add(value);
    return value;
  });
  return [...found];
}

test.each([
  ...kinds(say).flatMap(({ examples }) => examples),
  ...papers(say).flatMap(({ method, examples }) =>
    examples.map((text) => ({ text, method, complex: false })),
  ),
])("every formula for $text is typeset, whole and in lines", ({ text, method, complex }) => {
  const result = racine.solve(text, { complex, method: method ?? undefined });
  const formulas = formulasIn([result, result.working && presentWorking(result.working, "fr")]);
  expect(formulas).not.toEqual([]);
  for (const latex of formulas.flatMap((whole) => [whole, loosenBrackets(whole)])) {
    expect(() => temml.renderToString(adapt(latex, true), { throwOnError: true }), latex).not.toThrow();
  }
});
