// The shape of web/: no file imports itself by way of others, and the library is built in layers.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/command.ts";

/** From the ground up. A part imports only from itself and from the rows before its own. */
const libraryLayers = [
  ["types", "language.ts", "compile.ts", "glue.d.ts"],
  ["result.ts", "document.ts"],
  ["messages", "notation.ts", "tie.ts", "picture.ts"],
  ["calls.ts", "error.ts", "findings.ts", "cases.ts"],
  ["options.ts", "decode.ts"],
  ["engine.ts"],
  ["racine.ts"],
  // Below the presenters, so that a program which only solves loads none of them.
  ["index.ts"],
  ["working"],
  ["export"],
];

type Imports = Map<string, string[]>;

/** The scripts that each script of web/ names. Imports of types, and those made at run time, count too. */
function readImports(): Imports {
  const isScript = (path: string) => /\.tsx?$/.test(path);
  const files = readdirSync(join(root, "web"), { recursive: true, encoding: "utf8" }).filter(isScript);
  return new Map(
    files.map((file) => {
      const source = readFileSync(join(root, "web", file), "utf8");
      const named = [...source.matchAll(/\b(?:from |import ?\(?)"(\.[^"]*)"/g)];
      return [file, named.map(([, path]) => posix.join(posix.dirname(file), path)).filter(isScript)];
    }),
  );
}

function findCycle(imports: Imports): string[] | null {
  const cleared = new Set<string>();
  function visit(files: Iterable<string>, path: string[]): string[] | null {
    for (const file of files) {
      if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
      const cycle = cleared.has(file) ? null : visit(imports.get(file) ?? [], [...path, file]);
      if (cycle) return cycle;
      cleared.add(file);
    }
    return null;
  }
  return visit(imports.keys(), []);
}

/** The library's part that holds a file; or "app" or "cli", which stand side by side above it. */
const partOf = (file: string) => file.replace(/^library\//, "").split("/")[0];
const layers = [...libraryLayers, ["app", "cli"]];
const layerOf = (file: string) => layers.findIndex((parts) => parts.includes(partOf(file)));

function importsOutOfOrder(imports: Imports): string[] {
  return [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => partOf(target) !== partOf(file) && layerOf(target) >= layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
}

const imports = readImports();

test("no import in web/ leads back to its own file", () => {
  expect(imports.get("library/index.ts")).toContain("library/result.ts");
  expect(findCycle(imports)).toBeNull();
});

test("every file has a layer, and imports only from those beneath it", () => {
  expect([...imports.keys()].filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(importsOutOfOrder(imports)).toEqual([]);
});

test("a type taken from a presenter would be noticed by both rules", () => {
  const tangled = new Map(imports).set("library/types/working.ts", ["library/working/present.ts"]);
  expect(findCycle(tangled)).toContain("library/types/working.ts");
  expect(importsOutOfOrder(tangled)).toEqual(["library/types/working.ts -> library/working/present.ts"]);
});
