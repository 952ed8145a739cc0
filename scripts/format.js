// npm run format: rewrites every source file in the project's style.
import { main, run } from "./lib/process.js";
import { setUp } from "./lib/setup.js";
import { cppFiles } from "./lib/sources.js";
import { tools } from "./lib/tools.js";

await main(async () => {
  await setUp([tools.clangFormat]);
  run(["clang-format", "-i", ...cppFiles()]);
  run(["biome", "check", "--write"]);
});
