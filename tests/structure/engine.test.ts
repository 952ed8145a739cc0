import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";

const sources = readdirSync("cpp", { recursive: true, encoding: "utf8" })
  .filter((path) => /\.[ch]pp$/.test(path))
  .map((path) => ({ path, text: readFileSync(`cpp/${path}`, "utf8") }));
const includes = sources.flatMap(({ path, text }) =>
  [...text.matchAll(/^#include "(.+)"/gm)].map(([, header]) => ({ path, header })),
);
const folder = (path: string, depth = 0) => path.split("/")[depth];

// The map is the one statement of the order.
const map = readFileSync("docs/architecture.md", "utf8").split("| `cpp/` |")[1].split("\n\n")[0];
const layers = [...map.matchAll(/^\| `(\w+)` \|/gm)].map(([, name]) => name);

test("the map has a row for each folder", () => {
  expect([...layers].sort()).toEqual([...new Set(sources.map(({ path }) => folder(path)))].sort());
});

test("a folder includes only from the rows above it", () => {
  const upward = includes.filter(
    ({ path, header }) => layers.indexOf(folder(header)) > layers.indexOf(folder(path)),
  );
  expect(upward).toEqual([]);
});

test("no method includes another", () => {
  const methodOf = (path: string) =>
    folder(path) === "methods" && folder(path, 2) && folder(path, 1) !== "common" ? folder(path, 1) : null;
  const crossing = includes.filter(
    ({ path, header }) => methodOf(path) && methodOf(header) && methodOf(path) !== methodOf(header),
  );
  expect(crossing).toEqual([]);
});

function overused(uses: [name: string, place: string][], most: number) {
  const places = new Map<string, Set<string>>();
  for (const [name, place] of uses) places.set(name, (places.get(name) ?? new Set()).add(place));
  return [...places]
    .filter(([, all]) => all.size > most)
    .map(([name, all]) => `${name}: ${[...all].join(", ")}`);
}

test("no file name is used more than twice, and no type name twice", () => {
  const stem = (path: string) => path.replace(/\.\w+$/, "");
  expect(
    overused(
      sources.map(({ path }) => [basename(stem(path)), stem(path)]),
      2,
    ),
  ).toEqual([]);
  const types = sources.flatMap(({ path, text }) =>
    [...text.matchAll(/^(?:struct|class|enum class) (\w+)(?: : [\w :<>]+)? \{/gm)].map(
      ([, name]): [string, string] => [name, stem(path)],
    ),
  );
  expect(types.length).toBeGreaterThan(100);
  expect(overused(types, 1)).toEqual([]);
});
