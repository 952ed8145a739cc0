// clang-tidy takes seconds a file, so a pass is remembered by the content of the file and of its headers.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure, jobs, outputOf, root } from "./process.js";
import { cppFiles } from "./sources.js";
import { boostFolder } from "./tools.js";

/** From version 21 it skips the system's headers, which makes it about twice as quick. */
const PROGRAM = "clang-tidy-22";
const PASSES = "build/tidy";
const INCLUDE_ROOTS = ["cpp", "tests/cpp"];

/**
 * The file and every header of the project that it includes, however indirectly.
 * @param {string} file
 */
function withHeaders(file) {
  const found = new Set([file]);
  for (const path of found) {
    for (const [, name] of readFileSync(path, "utf8").matchAll(/^\s*#\s*include\s+"([^"]+)"/gm)) {
      const header = [dirname(path), ...INCLUDE_ROOTS].map((folder) => join(folder, name)).find(existsSync);
      if (header) found.add(header);
    }
  }
  return [...found];
}

/** @param {string} file */
function flagsFor(file) {
  // Absolute, so that the headers' paths match the filter in .clang-tidy.
  const folders = INCLUDE_ROOTS.map((folder) => `-I${join(root, folder)}`);
  // Most of the standard library's templates are never used, and need not be searched.
  const common = ["-std=c++20", "-fdelayed-template-parsing", ...folders];
  if (!file.startsWith("cpp/bindings/")) return [...common, "-idirafter", boostFolder() ?? ""];
  return [...common, ...(outputOf(["em++", "--cflags"]) ?? "").trim().split(/\s+/), "-fexceptions"];
}

/**
 * @param {string} file
 * @param {string} settings
 * @returns {Promise<boolean>} Whether it passes.
 */
function check(file, settings) {
  const flags = flagsFor(file);
  const hash = createHash("sha256").update(settings).update(flags.join(" "));
  for (const path of withHeaders(file)) hash.update(`\0${path}\0`).update(readFileSync(path));
  const pass = join(PASSES, hash.digest("hex"));
  if (existsSync(pass)) return Promise.resolve(true);
  return new Promise((resolve) => {
    execFile(PROGRAM, ["--quiet", file, "--", ...flags], { maxBuffer: 2 ** 26 }, (error, findings, log) => {
      if (error) console.log(findings || log);
      else writeFileSync(pass, "");
      console.log(`${error ? "FAILED" : "passed"} ${file}`);
      resolve(!error);
    });
  });
}

export async function tidy() {
  mkdirSync(PASSES, { recursive: true });
  const settings = outputOf([PROGRAM, "--version"]) + readFileSync(".clang-tidy", "utf8");
  const sources = cppFiles().filter((path) => path.endsWith(".cpp"));
  const queue = sources.values();
  /** @type {string[]} */
  const failed = [];
  const work = async () => {
    for (const file of queue) if (!(await check(file, settings))) failed.push(file);
  };
  await Promise.all(Array.from({ length: jobs }, work));
  if (failed.length > 0) throw new Failure(`clang-tidy has findings in ${failed.join(", ")}`);
  console.log(`clang-tidy has no findings in ${sources.length} files`);
}
