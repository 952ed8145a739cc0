// npm run fuzz [-- SECONDS]: libFuzzer over the reader and the solvers, for ten minutes by default.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { announce, Failure, jobs, main, run } from "./lib/process.js";
import { setUp } from "./lib/setup.js";
import { tools } from "./lib/tools.js";

const corpus = "build/fuzz/corpus";

function plantSeeds() {
  mkdirSync(corpus, { recursive: true });
  const seeds = readFileSync("tests/fuzz/seeds.txt", "utf8").trim().split("\n");
  for (const [index, seed] of seeds.entries()) writeFileSync(`${corpus}/seed-${index}`, seed);
}

await main(async () => {
  const seconds = process.argv[2] ?? "600";
  if (!/^[1-9]\d*$/.test(seconds)) throw new Failure(`Give the time in whole seconds, not "${seconds}".`);
  await setUp([tools.cmake, tools.ninja, tools.boost, tools.libFuzzer]);
  announce("Building the fuzzer");
  run(["cmake", "--preset", "fuzz"]);
  run(["cmake", "--build", "build/fuzz", "--target", "fuzz", "--parallel", String(jobs)]);
  plantSeeds();
  announce(`Fuzzing for ${seconds} s. An input that fails is saved in build/fuzz/.`);
  // The sanitizer's own records pass the usual 2 GB within half an hour, while the live heap stays small.
  const memory = ["-rss_limit_mb=6144", "-malloc_limit_mb=2048"];
  const limits = [`-max_total_time=${seconds}`, "-max_len=200", "-timeout=60", ...memory];
  run(["build/fuzz/fuzz", ...limits, "-dict=tests/fuzz/words.dict", "-artifact_prefix=build/fuzz/", corpus]);
});
