// Set-up on machines that lack things: the PATH holds only stand-ins, which record how they are called.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { execute, root, scratchFolder } from "../support/command.ts";

const folder = scratchFolder();
let machines = 0;

/** Runs Node with no terminal, on a machine with these programs. */
function runOn(programs: Record<string, string>, words: string[], env: NodeJS.ProcessEnv) {
  const path = join(folder, String(machines++));
  const log = join(path, "log");
  mkdirSync(path);
  for (const [name, body] of Object.entries(programs)) {
    writeFileSync(join(path, name), `#!/bin/sh\necho ${name} "$@" >> '${log}'\n${body}\n`, { mode: 0o755 });
  }
  const { status, stderr } = execute([process.execPath, ...words], {
    env: { PATH: path, MACHINE: path, RACINE_INSTALL: "", ...env },
  });
  const calls = existsSync(log) ? readFileSync(log, "utf8").trim().split("\n") : [];
  return { status, stderr, calls: calls.filter((call) => /^(apt-get|sudo)/.test(call)) };
}

/** Asks for Ninja and pdflatex as the given user, with leave to install them. */
function setUp(user: number, programs: Record<string, string>) {
  const library = pathToFileURL(join(root, "scripts/lib"));
  const script = `
    import { main } from "${library}/process.js";
    import { setUp } from "${library}/setup.js";
    import { tools } from "${library}/tools.js";
    process.getuid = () => ${user};
    await main(() => setUp([tools.ninja, tools.latex]));`;
  return runOn(programs, ["--input-type=module", "--eval", script], { RACINE_INSTALL: "1" });
}

const DEBIAN = {
  pdflatex: "",
  env: 'shift; exec "$@"',
  "apt-get": 'case "$*" in *install*) : > "$MACHINE/ninja";; esac',
};

test("nothing is installed when nothing is missing", () => {
  expect(setUp(0, { ...DEBIAN, ninja: "" })).toEqual({ status: 0, stderr: "", calls: [] });
});

test("root updates the lists, then installs only what is missing, and says so", () => {
  const { status, stderr, calls } = setUp(0, DEBIAN);
  expect(status).toBe(0);
  expect(stderr).toContain("Debian packages to install: ninja-build\n");
  expect(calls).toEqual([
    expect.stringMatching(/ update$/),
    expect.stringMatching(/ install .* --no-remove ninja-build$/),
  ]);
});

test("another user goes through sudo", () => {
  const { status, calls } = setUp(1000, { ...DEBIAN, sudo: '[ "$1" = -n ] || exec "$@"' });
  expect(status).toBe(0);
  expect(calls).toContainEqual(expect.stringMatching(/^sudo .* install .* ninja-build$/));
});

test("without the rights, the command to run is printed", () => {
  const { status, stderr, calls } = setUp(1000, { ...DEBIAN, sudo: "exit 1" });
  expect([status, calls]).toEqual([1, ["sudo -n true"]]);
  expect(stderr).toContain("sudo apt-get install --no-install-recommends ninja-build\n");
});

test("without apt, the tools are named", () => {
  expect(setUp(0, {})).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("  - Ninja\n  - pdflatex\n"),
  });
});

test("an installation that did not bring the tool is reported", () => {
  expect(setUp(0, { ...DEBIAN, "apt-get": "" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("still missing"),
  });
});

test.each([
  ["prepare.js", "", false],
  ["prepare.js", "1", true],
  ["build.js", "0", false],
  ["start.js", "", true],
  ["test.js", "", true],
  ["test.js", "0", false],
])("with no terminal, %s under RACINE_INSTALL=%j calls apt: %s", (script, leave, installs) => {
  // As under `npm install git+…`. This apt installs nothing, so no script gets as far as building.
  const env = { RACINE_INSTALL: leave, npm_command: "install", INIT_CWD: folder, CI: "true" };
  const programs = { ...DEBIAN, "apt-get": "", sudo: '[ "$1" = -n ] || exec "$@"' };
  const { status, stderr, calls } = runOn(programs, [join(root, "scripts", script)], env);
  expect([status, calls.length > 0]).toEqual([1, installs]);
  expect(stderr).toMatch(installs ? /still missing/ : /apt-get install .*emscripten.*\n.*RACINE_INSTALL=1/);
});
