// Cuts the page's module into a core, which solves polynomials, and parts that are fetched when first called.
import { appendFileSync, cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, outputOf, run } from "./process.js";

/**
 * The sources of each part, by the start of their paths in cpp/. The longest match counts.
 * A function that several parts define, as they do a template, goes to the first.
 */
const PARTS = {
  core: [
    "",
    "functions/function",
    "functions/pairs",
    "methods/fitting",
    "methods/common/subject",
    ...["disc", "values", "vanishing", "wide", "fixed_point"].map((file) => `roots/complex/${file}`),
  ],
  equations: [
    "exact",
    "rewrite",
    "search/line",
    "tape",
    "functions",
    "number/ball_kernels",
    "number/constants",
    "number/series",
    "answer/family",
    "answer/line_set",
    "answer/writing",
    "solve/alternatives",
    "methods/common/rounding",
    "solve/readings",
    "solve/last_check",
    "systems/evaluate",
  ],
  complex: ["complex", "roots/complex"],
  systems: ["sets", "algebra", "search/box", "systems"],
  parameters: ["parameters", "answer/cases", "solve/with_parameters"],
  special: ["number/special", "functions/special"],
  scripts: ["syntax/program", "syntax/series", "syntax/derivatives"],
  picture: ["picture"],
  working: ["methods"],
};

const OBJECTS = "build/wasm/CMakeFiles/engine.dir/cpp";
const FOLDER = "build/page";
const CORE = join(FOLDER, "core.wasm");
const FEATURES = [
  "simd",
  "exception-handling",
  "mutable-globals",
  "sign-ext",
  "bulk-memory",
  "nontrapping-float-to-int",
].map((name) => `--enable-${name}`);

/** @param {string[]} command */
function ask(command) {
  const output = outputOf(command);
  if (output === null) throw new Failure(`Failed: ${command.slice(0, 3).join(" ")}`);
  return output.trim();
}

/** @param {string} source */
function partOf(source) {
  const matches = Object.entries(PARTS).flatMap(([part, starts]) =>
    starts.filter((start) => source.startsWith(start)).map((start) => ({ part, length: start.length })),
  );
  return matches.sort((a, b) => b.length - a.length)[0].part;
}

/** The part of each symbol that the engine's object files define. */
function partsOfSymbols() {
  const sources = readdirSync("cpp", { recursive: true, encoding: "utf8" }).filter((path) =>
    /^(?!bindings).*\.cpp$/.test(path),
  );
  const parts = new Map();
  for (const part of Object.keys(PARTS)) {
    const files = sources.filter((path) => partOf(path) === part).map((path) => join(OBJECTS, `${path}.o`));
    for (const symbol of ask(["emnm", "--defined-only", "--just-symbol-name", ...files]).split("\n"))
      if (!parts.has(symbol)) parts.set(symbol, part);
  }
  return parts;
}

/**
 * @param {number} value
 * @returns {number[]}
 */
const leb128 = (value) => (value < 128 ? [value] : [128 | (value & 127), ...leb128(value >> 7)]);
/** @param {number[]} bytes */
const sized = (bytes) => leb128(bytes.length).concat(bytes);
/** @param {number} index */
const shortName = (index) => `f${index.toString(36)}`;

/**
 * The parts import from the core by name, and a C++ name is longer than most functions.
 * @param {number} count
 */
function shortNameSection(count) {
  const text = (/** @type {string} */ name) => sized([...Buffer.from(name)]);
  const names = Array.from({ length: count }, (_, index) =>
    leb128(index).concat(text(shortName(index))),
  ).flat();
  return Buffer.from([0].concat(sized(text("name").concat(1, sized(leb128(count).concat(names))))));
}

export function splitModule() {
  const binaryen = join(ask(["em-config", "BINARYEN_ROOT"]), "bin");
  const [optimiser, splitter] = ["wasm-opt", "wasm-split"].map((program) => [
    join(binaryen, program),
    ...FEATURES,
  ]);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  cpSync("build/wasm/core.js", join(FOLDER, "racine.js"));

  const listing = ask([
    ...optimiser,
    "build/wasm/core.wasm",
    "--print-function-map",
    "--strip-debug",
    "-o",
    CORE,
  ]);
  const symbols = listing.split("\n").map((line) => line.replace(/^\d+:|\.\d+$/g, ""));
  appendFileSync(CORE, shortNameSection(symbols.length));

  const parts = partsOfSymbols();
  for (const part of Object.keys(PARTS).slice(1).reverse()) {
    const list = join(FOLDER, `${part}.txt`);
    const isMoved = (/** @type {string} */ symbol) =>
      parts.get(symbol) === part && !symbol.startsWith("_GLOBAL__");
    writeFileSync(
      list,
      symbols.flatMap((symbol, index) => (isMoved(symbol) ? shortName(index) : [])).join("\n"),
    );
    const names = [
      "--import-namespace=core",
      `--placeholder-namespace=${part}`,
      `--export-prefix=${part.slice(0, 2)}`,
    ];
    run([
      ...splitter,
      CORE,
      "-g",
      `--split-funcs=@${list}`,
      ...names,
      "-o1",
      CORE,
      "-o2",
      join(FOLDER, `${part}.wasm`),
    ]);
  }

  const level =
    process.env.RACINE_QUICK_LINK === "1" ? [] : ["-O2", "--low-memory-unused", "--zero-filled-memory"];
  for (const file of readdirSync(FOLDER).filter((name) => name.endsWith(".wasm")))
    run([
      ...optimiser,
      join(FOLDER, file),
      ...level,
      "--strip-debug",
      "--strip-producers",
      "-o",
      join(FOLDER, file),
    ]);
}
