// Cuts the page's module into a core, which solves polynomials, and parts that are fetched when first called.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, outputOf, run } from "./process.js";
import { functionNames, withFunctionNames, withImportsNamedByType } from "./wasm.js";

/**
 * The sources of each part, by the start of their paths in cpp/. The longest match counts.
 * A function that several parts define, as they do a template, starts in the first.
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
  // What several parts need, and the core does not.
  common: [],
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
const BINDINGS = "build/wasm/CMakeFiles/bindings.dir/cpp/bindings/bindings.cpp.o";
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

/** @param {string[]} files */
function symbolsOf(files) {
  const lines = ask(["emnm", "--defined-only", ...files]).matchAll(/^\w+ (\w) (.+)$/gm);
  return [...lines].map(([, kind, symbol]) => ({ symbol, isWeak: kind === "W" }));
}

/**
 * What the linker keeps of these object files when they stand alone.
 * @param {string[]} files
 */
function reachedFromBindings(files) {
  // Debian's LLVM has its version in the name of each program.
  const version = /^\d+/.exec(outputOf(["em-config", "LLVM_ADD_VERSION"]) ?? "")?.[0];
  const linker = join(ask(["em-config", "LLVM_ROOT"]), version ? `wasm-ld-${version}` : "wasm-ld");
  const alone = join(FOLDER, "alone.tmp");
  const flags = ["--no-entry", "--export=__wasm_call_ctors", "--allow-undefined", "--no-demangle"];
  run([linker, ...flags, BINDINGS, ...files, "-o", alone]);
  return new Set(functionNames(readFileSync(alone)));
}

/** The part of each symbol that the engine's object files define, and those that several may define. */
function partsOfSymbols() {
  const sources = readdirSync("cpp", { recursive: true, encoding: "utf8" }).filter((path) =>
    /^(?!bindings).*\.cpp$/.test(path),
  );
  const parts = new Map();
  const weak = new Set();
  for (const part of Object.keys(PARTS)) {
    const files = sources.filter((path) => partOf(path) === part).map((path) => join(OBJECTS, `${path}.o`));
    if (part === "common") continue;
    const reached = part === "core" ? reachedFromBindings(files) : null;
    for (const { symbol, isWeak } of symbolsOf(files)) {
      if (isWeak) weak.add(symbol);
      if (parts.has(symbol) || symbol.startsWith("_GLOBAL__")) continue;
      parts.set(symbol, reached?.has(symbol) === false ? "common" : part);
    }
  }
  return { parts, weak };
}

/**
 * The part of each function. The linker keeps any one copy of a template, which may call helpers that only its own
 * object file defines; so a template goes wherever its callers are sure to find it.
 * @param {string[]} symbols
 * @param {string} callGraph
 */
function partsOfFunctions(symbols, callGraph) {
  const { parts, weak } = partsOfSymbols();
  const homes = symbols.map((symbol) => parts.get(symbol) ?? "core");
  const calls = [...callGraph.matchAll(/"f(\w+)" -> "f(\w+)"/g)]
    .map(([, ...names]) => names.map((name) => Number.parseInt(name, 36)))
    .filter(([, callee]) => weak.has(symbols[callee]));
  for (let hasMoved = true; hasMoved; ) {
    hasMoved = false;
    for (const [caller, callee] of calls) {
      const shared = homes[caller] === "core" ? "core" : "common";
      if (["core", shared, homes[caller]].includes(homes[callee])) continue;
      homes[callee] = shared;
      hasMoved = true;
    }
  }
  return homes;
}

/** @param {number} index */
const shortName = (index) => `f${index.toString(36)}`;

export function splitModule() {
  const binaryen = join(ask(["em-config", "BINARYEN_ROOT"]), "bin");
  const [optimiser, splitter] = ["wasm-opt", "wasm-split"].map((program) => [
    join(binaryen, program),
    ...FEATURES,
  ]);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  cpSync("build/wasm/core.js", join(FOLDER, "racine.js"));

  // The parts import from the core by name, and a C++ name is longer than most functions.
  const whole = readFileSync("build/wasm/core.wasm");
  const symbols = functionNames(whole);
  writeFileSync(
    CORE,
    withFunctionNames(
      whole,
      symbols.map((_, index) => shortName(index)),
    ),
  );

  const homes = partsOfFunctions(symbols, ask([...optimiser, CORE, "--print-call-graph"]));
  for (const [number, part] of [...Object.keys(PARTS).entries()].slice(1).reverse()) {
    const list = join(FOLDER, `${part}.txt`);
    writeFileSync(list, homes.flatMap((home, index) => (home === part ? shortName(index) : [])).join("\n"));
    const names = [
      "--import-namespace=core",
      `--placeholder-namespace=${part}`,
      `--export-prefix=${String.fromCharCode(64 + number)}`,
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

  // One stand-in for each type of function is enough, and the optimiser joins imports of one name.
  writeFileSync(CORE, withImportsNamedByType(readFileSync(CORE), Object.keys(PARTS)));

  const level = process.env.RACINE_QUICK_LINK === "1" ? [] : ["-O2", "--low-memory-unused"];
  for (const file of readdirSync(FOLDER).filter((name) => name.endsWith(".wasm")))
    run([
      ...optimiser,
      join(FOLDER, file),
      "--duplicate-import-elimination",
      ...level,
      "--strip-debug",
      "--strip-producers",
      "-o",
      join(FOLDER, file),
    ]);
}
