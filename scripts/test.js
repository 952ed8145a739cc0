// npm test [-- CHECK…]: every check, or those named. One that fails does not stop the others.
import { spawn } from "node:child_process";
import { constants, setPriority } from "node:os";
import { buildLibrary, buildSite, compile } from "./lib/build.js";
import { announce, Failure, jobs, main, run } from "./lib/process.js";
import { setUp } from "./lib/setup.js";
import { cppFiles } from "./lib/sources.js";
import { tidy } from "./lib/tidy.js";
import { buildTools, tools } from "./lib/tools.js";

/** @param {import("./lib/build.js").Preset} preset */
function catch2(preset) {
  compile(preset, "tests");
  run(["ctest", "--preset", preset, "--no-tests=error", "--parallel", String(jobs)]);
}

/**
 * @param {() => void} build
 * @param {string} project
 */
function vitest(build, project) {
  build();
  run(["vitest", "run", "--project", project]);
}

/** @type {Record<string, { needs: import("./lib/tools.js").Tool[], check: () => void | Promise<void> }>} */
const CHECKS = {
  format: {
    needs: [tools.clangFormat],
    check: () => run(["clang-format", "--dry-run", "--Werror", ...cppFiles()]),
  },
  biome: { needs: [], check: () => run(["biome", "check", "--error-on-warnings"]) },
  types: {
    needs: [],
    check() {
      for (const project of [".", "scripts"]) run(["tsc", "--project", project]);
    },
  },
  node: { needs: buildTools, check: () => vitest(buildLibrary, "node") },
  outside: {
    needs: [...buildTools, tools.latex, tools.chromium],
    check: () => vitest(buildLibrary, "outside"),
  },
  browser: {
    needs: [...buildTools, tools.chromium, tools.firefox, tools.webkit, tools.display],
    check: () => vitest(buildSite, "browser"),
  },
  wasm: { needs: [...buildTools, tools.catch2], check: () => catch2("wasm") },
  native: {
    needs: [tools.cmake, tools.ninja, tools.boost, tools.catch2, tools.compiler],
    check: () => catch2("native"),
  },
  tidy: {
    needs: [tools.clangTidy, tools.emscripten, tools.boost, tools.catch2, tools.compiler],
    check: tidy,
  },
};

/** @param {string} name */
async function attempt(name) {
  announce(`Check: ${name}`);
  const start = Date.now();
  let passed = true;
  try {
    await CHECKS[name].check();
  } catch (error) {
    console.error(error instanceof Failure ? error.message : error);
    passed = false;
  }
  return { name, passed, seconds: Math.round((Date.now() - start) / 1000) };
}

/** Links and long tests leave a core idle. What clang-tidy passes meanwhile is remembered for its own turn. */
function startTidyInIdleTime() {
  const child = spawn(process.execPath, ["scripts/test.js", "tidy"], { stdio: "ignore" });
  if (child.pid !== undefined) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  return child;
}

await main(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
  const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
  if (unknown)
    throw new Failure(`There is no check "${unknown}". Choose from: ${Object.keys(CHECKS).join(", ")}.`);
  await setUp(
    names.flatMap((name) => CHECKS[name].needs),
    { mayInstall: true },
  );

  const outcomes = [];
  const early = names.indexOf("tidy") > 0 ? startTidyInIdleTime() : undefined;
  for (const name of names) {
    if (name === "tidy") early?.kill();
    outcomes.push(await attempt(name));
  }
  console.log();
  for (const { name, passed, seconds } of outcomes) {
    console.log(`${passed ? "passed" : "FAILED"}  ${name.padEnd(8)} ${String(seconds).padStart(4)} s`);
  }
  const failed = outcomes.filter(({ passed }) => !passed).length;
  console.log(`checks: ${outcomes.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
});
