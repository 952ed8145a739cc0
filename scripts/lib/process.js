// These scripts run before any package is installed, so they are plain JavaScript that tsc checks.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = resolve(fileURLToPath(import.meta.url), "../../..");
export const jobs = availableParallelism();

/** A failure that has been explained, and needs no stack trace. */
export class Failure extends Error {}

/** @param {string} text */
export function announce(text) {
  console.error(`\n» ${text}`);
}

/** @param {string} program */
export function onPath(program) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));
}

/**
 * Runs a program, and throws unless it succeeds.
 * @param {string[]} command
 * @param {{ env?: NodeJS.ProcessEnv, cwd?: string, log?: boolean }} [options] With `log`, all that it prints
 *   goes to standard error, which keeps the output of `npm pack` clean.
 */
export function run([program, ...words], { env, cwd, log } = {}) {
  const { status, error } = spawnSync(program, words, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["inherit", log ? 2 : "inherit", "inherit"],
  });
  if (status === 0) return;
  const shown = [program, ...words].join(" ").slice(0, 200);
  throw new Failure(`Failed: ${shown}${error ? ` (${error.message})` : ""}`);
}

/**
 * What a program prints, or null if it fails.
 * @param {string[]} command
 */
export function outputOf([program, ...words]) {
  const { status, stdout } = spawnSync(program, words, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, LC_ALL: "C" },
  });
  return status === 0 ? stdout : null;
}

/**
 * Runs a script at the project's root, with its tools on the path.
 * @param {() => Promise<void>} script
 */
export async function main(script) {
  process.chdir(root);
  const path = [join(root, "node_modules/.bin"), process.env.PATH];
  process.env.PATH = path.join(delimiter);
  try {
    await script();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
