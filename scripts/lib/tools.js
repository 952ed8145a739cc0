// What the project needs of the system, and how to tell that it is there.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { onPath, root } from "./process.js";

/**
 * @typedef {object} Tool
 * @property {string} name What to look for on a system without apt.
 * @property {string[]} packages Debian's packages.
 * @property {() => boolean} present
 */

const INCLUDE_FOLDERS = ["/usr/include", "/usr/local/include", "/opt/homebrew/include"];
const OLDEST_BOOST = 108100;

/** Where Boost is unpacked when the system has an older one, which installing would remove. */
export const privateBoost = join(root, "build/boost");

/** @param {string} folder */
function boostVersion(folder) {
  const header = join(folder, "boost/version.hpp");
  return existsSync(header)
    ? Number(/#define BOOST_VERSION (\d+)/.exec(readFileSync(header, "utf8"))?.[1])
    : 0;
}

/** The include folder that has a recent enough Boost. */
export function boostFolder() {
  return [...INCLUDE_FOLDERS, join(privateBoost, "usr/include")].find(
    (folder) => boostVersion(folder) >= OLDEST_BOOST,
  );
}

export const hasOlderBoost = () => !boostFolder() && boostVersion("/usr/include") > 0;

/**
 * @param {string} name
 * @param {string} command
 * @param {string[]} packages
 * @returns {Tool}
 */
const program = (name, command, packages = [command]) => ({ name, packages, present: () => onPath(command) });

/**
 * The tests also take a browser's path from the variable of its name.
 * @param {string} name
 * @param {string[]} commands The first is also Debian's package.
 * @returns {Tool}
 */
const browser = (name, commands) => ({
  name: `${name}, on the PATH or named by the variable ${name.toUpperCase()}`,
  packages: [commands[0]],
  present: () => name.toUpperCase() in process.env || commands.some(onPath),
});

/** @satisfies {Record<string, Tool>} */
export const tools = {
  emscripten: program("Emscripten 3.1.6 or later, with emcmake on the PATH", "emcmake", ["emscripten"]),
  cmake: program("CMake 3.25 or later", "cmake"),
  ninja: program("Ninja", "ninja", ["ninja-build"]),
  boost: {
    name: "the headers of Boost 1.81 or later",
    packages: ["libboost1.81-dev"],
    present: () => boostFolder() !== undefined,
  },
  catch2: {
    name: "Catch2 2.13 (the header catch2/catch.hpp)",
    packages: ["catch2"],
    present: () => INCLUDE_FOLDERS.some((folder) => existsSync(join(folder, "catch2/catch.hpp"))),
  },
  compiler: program("a C++20 compiler (g++ 12 or later)", "c++", ["g++"]),
  libFuzzer: program("clang 14 or later, with libFuzzer", "clang++", ["clang", "libclang-rt-dev"]),
  clangFormat: program("clang-format 14", "clang-format"),
  clangTidy: program("clang-tidy 22, as clang-tidy-22", "clang-tidy-22"),
  latex: program("pdflatex", "pdflatex", ["texlive-latex-base", "lmodern"]),
  chromium: browser("Chromium", ["chromium", "chromium-browser", "google-chrome"]),
  firefox: browser("Firefox", ["firefox-esr", "firefox"]),
};

/** What it takes to build the module. */
export const buildTools = [tools.emscripten, tools.cmake, tools.ninja, tools.boost];
