import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Polynomial } from "./families.ts";
import { quickest, type Timed, timed } from "./timing.ts";

/** A time and a count of roots or terms; nothing if the peer is not installed or ran out of patience. */
export type PeerRun = Timed<number> | undefined;

export const PATIENCE_SECONDS = 30;

function output(command: string, flags: string[], input = ""): string | undefined {
  const options = { input, encoding: "utf8", timeout: PATIENCE_SECONDS * 1000, maxBuffer: 2 ** 28 } as const;
  const child = spawnSync(command, flags, options);
  return child.status === 0 ? child.stdout : undefined;
}

export const pariVersion = output("gp", ["--version-short"])?.trim();
export const mpsolveVersion = output("mpsolve", ["-v"])?.match(/[\d.]+/)?.[0];

/** Times `call`, which gives a vector, inside GP: its start-up and `setUp` are not counted. */
export function pari(digits: number, setUp: string, call: string): PeerRun {
  if (!pariVersion) return undefined;
  const script = [
    `default(nbthreads, 1); default(realprecision, ${digits});`,
    `${setUp}; best = oo; first = getabstime();`,
    // Its clock counts whole milliseconds, so each of several batches lasts at least 50.
    `until(getabstime() - first > 400, start = getabstime(); runs = 0; \
       until(getabstime() - start >= 50, result = ${call}; runs++); \
       best = min(best, (getabstime() - start) / runs));`,
    'printf("%.4f %d", best, #result);',
  ];
  const [milliseconds, count] = output("gp", ["-q", "-f", "-s", "1G"], script.join("\n"))?.split(" ") ?? [];
  return count ? { milliseconds: Number(milliseconds), outcome: Number(count) } : undefined;
}

function runMpsolve(polynomial: Polynomial): PeerRun {
  const folder = mkdtempSync(join(tmpdir(), "racine-bench-"));
  const file = join(folder, "input.pol");
  writeFileSync(
    file,
    `Degree=${polynomial.length - 1};\nMonomial;\nInteger;\nReal;\n\n${polynomial.join("\n")}\n`,
  );
  const { milliseconds, outcome } = quickest(
    () => timed(() => output("mpsolve", ["-j", "1", "-Ga", "-o", "20", file])),
    1,
  );
  rmSync(folder, { recursive: true });
  return outcome ? { milliseconds, outcome: outcome.trim().split("\n").length } : undefined;
}

let startUp = Infinity;

/** Less its start-up, which is its least time so far on x - 1. */
export function mpsolve(polynomial: Polynomial): PeerRun {
  if (!mpsolveVersion) return undefined;
  startUp = Math.min(startUp, runMpsolve([-1n, 1n])?.milliseconds ?? 0);
  const run = runMpsolve(polynomial);
  return run && { ...run, milliseconds: run.milliseconds - startUp };
}
