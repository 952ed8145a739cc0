// The packed library, installed in a project of its own.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../browser/support/launch.ts";
import { execute, root, scratchFolder, tool } from "../support/command.ts";

const project = scratchFolder();
const ROOT_OF_TWO = "1.4142135623730950488";

function inProject(command: string[], files: Record<string, string> = {}): string {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  const { status, stdout, stderr } = execute(command, { cwd: project });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(() => {
  // The library is built already, and other tests are reading it.
  const packed = execute(["npm", "pack", "--ignore-scripts", "--pack-destination", project], { cwd: root });
  expect(packed.status, packed.stderr).toBe(0);
  const archives = readdirSync(project).map((name) => `./${name}`);
  inProject(["npm", "install", "--offline", "--no-audit", ...archives], {
    "package.json": '{ "type": "module" }',
  });
});

test("brings no dependency", () => {
  expect(readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "racine",
  ]);
});

test("brings the notices of the code in its module", () => {
  expect(readFileSync(join(project, "node_modules/racine/NOTICE"), "utf8")).toMatch(/Emscripten.*musl/s);
});

test("gives the command", () => {
  expect(inProject(["npx", "--no", "racine", "x^3-7x+7"])).toContain("-3.0489173395223053135");
});

test("gives the command in Node 21 to 22.2, which lack getBuiltinModule", () => {
  const command = ["node", "--import", "./older.js", "node_modules/.bin/racine", "x^2 = 2"];
  expect(inProject(command, { "older.js": "delete process.getBuiltinModule;" })).toContain(ROOT_OF_TWO);
});

test("is imported in Node, and in a worker", () => {
  const main = `
    import { isMainThread, Worker } from "node:worker_threads";
    import { load } from "racine";
    import { exportValue } from "racine/export";
    const { x } = (await load()).solve("x^2 = 2").solutions[1].values;
    console.log(exportValue("x", x, "text"));
    if (isMainThread) new Worker(new URL(import.meta.url));`;
  expect(inProject(["node", "main.js"], { "main.js": main })).toBe(
    `x = sqrt(2) ≈ ${ROOT_OF_TWO}\n`.repeat(2),
  );
});

test("has declarations that need neither the DOM's types nor Node's", () => {
  const source = `
    import { load, RacineError, type Result } from "racine";
    import { exportResult } from "racine/export";
    const racine = await load();
    const result: Result = racine.solve("x", { digits: 50, method: "vincent" });
    export const used: string[] = [exportResult(result, "csv"), RacineError.prototype.hint];
    // @ts-expect-error
    racine.solve("x", { method: "newton" });`;
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es2022"],
    types: [],
  };
  const files = {
    "typed.ts": source,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["typed.ts"] }),
  };
  expect(inProject([tool("tsc")], files)).toBe("");
});

test("goes through a bundler, which takes the module along", () => {
  const page = '<script type="module">import { load } from "racine"; load().then(console.log);</script>';
  expect(inProject([tool("vite"), "build"], { "index.html": page })).not.toContain("externalized");
  expect(readdirSync(join(project, "dist/assets")).filter((name) => name.endsWith(".wasm"))).toHaveLength(1);
});

test("is imported by a browser as it is, from a host that does not know WebAssembly's media type", async () => {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const html = `<script type="module">
    import { load } from "./racine/dist/package/web/library/index.js";
    document.title = (await load()).solve("x^2 = 2").solutions[1].values.x.decimal;
  </script>`;
  // Every request is answered here, from the installed files.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (!pathname.startsWith("/racine/")) return route.fulfill({ contentType: "text/html", body: html });
    const contentType = pathname.endsWith(".js") ? "text/javascript" : "application/octet-stream";
    return route.fulfill({ contentType, path: join(project, "node_modules", pathname) });
  });
  await page.goto("http://racine.test/");
  await expect.poll(() => page.title(), { timeout: 60_000 }).toBe(ROOT_OF_TWO);
});
