import { expect, test } from "vitest";
import { kinds, papers } from "../../web/app/help/examples.ts";
import { rules } from "../../web/app/help/syntax.ts";
import { ranges } from "../../web/app/state/problem.ts";
import { load, RacineError } from "../../web/library/index.ts";
import { speaker } from "../../web/library/language.ts";

const racine = await load();
const say = speaker("en");

test.each([
  ...kinds(say).flatMap(({ examples }) => examples),
  ...rules(say).flatMap(({ examples }) => examples.map((text) => ({ text, complex: false }))),
])("the example $text is fully solved", ({ text, complex }) => {
  const { status, solutions, families, cases } = racine.solve(text, { complex });
  expect(status).not.toBe("partial");
  expect([...solutions, ...families, ...cases]).not.toEqual([]);
});

test.each(papers(say).flatMap(({ method, examples }) => examples.map((text) => ({ method, text }))))(
  "$method applies to its example $text",
  ({ method, text }) => expect(racine.explain(text, { method }).applies).toBe(true),
);

test.each(Object.entries(ranges))(
  "the page allows the engine's whole range of %s",
  (name, { least, most }) => {
    const solveWith = (value: number) => () => racine.solve("x = 1", { [name]: value });
    expect(solveWith(least)).not.toThrow();
    expect(solveWith(most)).not.toThrow();
    expect(solveWith(most + 1)).toThrow(RacineError);
  },
);
