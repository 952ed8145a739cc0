import { chmodSync, cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter } from "node:path";
import { announce, jobs, root, run } from "./process.js";
import { splitModule } from "./split.js";
import { boostFolder, tools } from "./tools.js";

/** @typedef {"native" | "wasm"} Preset */

/** Debian's Emscripten finds its own JavaScript packages only here. */
const environment = () => ({
  NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
});

/** @param {Preset} preset */
function configure(preset) {
  const settings = {
    RACINE_QUICK_LINK: process.env.RACINE_QUICK_LINK === "1" ? "ON" : "OFF",
    BUILD_TESTING: tools.catch2.present() ? "ON" : "OFF",
    boost_PARENT: boostFolder(),
  };
  // CMake refuses a cache that was made before the checkout was moved or copied.
  const cache = `build/${preset}/CMakeCache.txt`;
  const moved =
    existsSync(cache) && !readFileSync(cache, "utf8").includes(`CMAKE_HOME_DIRECTORY:INTERNAL=${root}\n`);
  const words = ["--preset", preset, "--log-level=WARNING", ...(moved ? ["--fresh"] : [])];
  const definitions = Object.entries(settings).map(([name, value]) => `-D${name}=${value}`);
  run([...(preset === "wasm" ? ["emcmake"] : []), "cmake", ...words, ...definitions], {
    env: environment(),
    log: true,
  });
}

/**
 * @param {Preset} preset
 * @param {string} target
 */
export function compile(preset, target) {
  configure(preset);
  const parallel = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(jobs);
  run(["cmake", "--build", "--preset", preset, "--target", target, "--parallel", parallel], {
    env: environment(),
    log: true,
  });
}

/** The package mirrors the checkout, so the library finds the module by the same relative path in both. */
function buildPackage() {
  announce("Building the library and the command in dist/package");
  rmSync("dist/package", { recursive: true, force: true });
  run(["tsc", "--project", "tsconfig.package.json"], { log: true });
  for (const file of ["build/wasm/racine.js", "build/wasm/racine.wasm"]) cpSync(file, `dist/package/${file}`);
  // The command is bundled, because loading its modules one by one takes longer than most problems do.
  const bundling = ["--platform", "node", "--dir", "dist/package/web/cli", "--logLevel", "warn"];
  run(["rolldown", "web/cli/main.ts", ...bundling], { log: true });
  chmodSync("dist/package/web/cli/main.js", 0o755);
}

/** @param {() => void} step */
function once(step) {
  let done = false;
  return () => {
    if (!done) step();
    done = true;
  };
}

export const buildLibrary = once(() => {
  announce("Compiling the engine to WebAssembly (some minutes, the first time)");
  compile("wasm", "racine");
  run([process.execPath, "scripts/check-loader.js", "build/wasm/racine.js"], { log: true });
  buildPackage();
});

export const buildSite = once(() => {
  buildLibrary();
  announce("Building the site in dist/site");
  compile("wasm", "core");
  splitModule();
  run(["vite", "build", "--logLevel", "warn"], { log: true });
});
