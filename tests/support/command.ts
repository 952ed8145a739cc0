import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export const root = resolve(import.meta.dirname, "../..");
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
export const tool = (name: string) => join(root, "node_modules/.bin", name);

/** Runs a program to its end, in English unless told otherwise. */
export function execute([program, ...words]: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    maxBuffer: 2 ** 28,
    timeout: 110_000,
    ...options,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C", ...options.env },
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** A folder outside the checkout, removed after the file's tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "racine-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
