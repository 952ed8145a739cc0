// The compiler judges what the module returns: a missing, extra or mistyped field is an error.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../../web/library/index.ts";
import { execute, root, scratchFolder, tool } from "../support/command.ts";
import { samples } from "../support/samples.ts";

const racine = await load();
const folder = scratchFolder();

function typeErrors(values: [type: string, value: unknown][]): string {
  const lines = values.map(
    ([type, value], k) => `export const v${k}: types.${type} = ${JSON.stringify(value)};`,
  );
  const header = `import type * as types from ${JSON.stringify(join(root, "web/library/result.ts"))};`;
  writeFileSync(join(folder, "values.ts"), [header, ...lines].join("\n"));
  const settings = {
    extends: join(root, "tsconfig.json"),
    compilerOptions: { types: [] },
    include: ["values.ts"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(settings));
  const { stdout, stderr } = execute([tool("tsc"), "--project", folder]);
  return stdout + stderr;
}

test("results and readings have exactly their declared types", () => {
  const values = samples.flatMap(([text, options]): [string, unknown][] => [
    ["Result", racine.solve(text, options)],
    ["Reading", racine.read(text, options)],
  ]);
  expect(typeErrors(values)).toBe("");
});

test("a field that the types do not declare would be noticed", () => {
  expect(typeErrors([["Reading", { ...racine.read("x"), surplus: 1 }]])).toContain("surplus");
});
