import { afterEach, expect, test, vi } from "vitest";
import { solveWatched } from "../../web/cli/progress.ts";
import { load, type Racine } from "../../web/library/index.ts";
import { longSearch } from "../support/samples.ts";

const racine = await load();
const snapshot = { ...racine.solve("x^2 = 2"), status: "partial" as const };

function watch(solver: Racine, text: string) {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  return {
    ...solveWatched(solver, text, longSearch.options, "en"),
    written: write.mock.calls.map(([line]) => line),
  };
}

afterEach(() => vi.restoreAllMocks());

test("a long search redraws one line, and clears it at the end", () => {
  const { written, interrupted } = watch(racine, longSearch.text);
  expect(written[0]).toMatch(/^\r.*[█░]{20} \d+% settled, \d+ solutions? so far$/);
  expect([written.at(-1), interrupted]).toEqual(["\r\x1b[K", false]);
});

test("a short one writes nothing", () => {
  expect(watch(racine, "x^2 = 2").written).toEqual([]);
});

test("Ctrl-C keeps the last snapshot", () => {
  const solve: Racine["solve"] = (_, options) => {
    options?.onProgress?.(snapshot, 0.5);
    process.kill(process.pid, "SIGINT");
    for (;;);
  };
  expect(watch({ ...racine, solve }, "")).toMatchObject({ result: snapshot, interrupted: true });
});
