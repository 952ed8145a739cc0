import { afterEach, expect, test, vi } from "vitest";
import { emptyProblem } from "../../web/app/state/problem.ts";
import { RecentProblems } from "../../web/app/state/recent.ts";

function setUp(stored?: string) {
  const items = new Map(stored === undefined ? [] : [["racine.history", stored]]);
  vi.stubGlobal("localStorage", {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: string) => items.set(key, value),
    removeItem: (key: string) => items.delete(key),
  });
  const recent = new RecentProblems();
  const add = (text: string) => recent.add({ ...emptyProblem, text });
  return { items, recent, add, texts: () => recent.list().map(({ text }) => text) };
}

afterEach(() => void vi.unstubAllGlobals());

test("is stored as versioned links, newest first, each problem once", () => {
  const { items, add } = setUp();
  for (const text of ["x", "y", "x"]) add(text);
  expect(JSON.parse(items.get("racine.history") ?? "")).toEqual({
    version: 1,
    links: ["#v=1&q=x", "#v=1&q=y"],
  });
});

test("keeps the last fifty", () => {
  const { add, texts } = setUp();
  for (let count = 1; count <= 60; count++) add(`x=${count}`);
  expect([texts().length, texts()[0], texts()[49]]).toEqual([50, "x=60", "x=11"]);
});

test.each(["{", "null", "[]", '{"version":1,"links":[7,null]}'])(
  "starts afresh from the damaged %s",
  (stored) => {
    const { add, texts } = setUp(stored);
    add("x");
    expect(texts()).toEqual(["x"]);
  },
);

test("never overwrites what a later version stored", () => {
  const later = '{"version":2,"entries":[]}';
  const { items, recent, add, texts } = setUp(later);
  add("x");
  expect([texts(), recent.saved, items.get("racine.history")]).toEqual([["x"], false, later]);
});
