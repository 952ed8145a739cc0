// npm runs this before it packs the project or installs it from git, which both need the library built.
// It also runs it after a plain `npm install` in the checkout, which needs no compiler.
import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { buildLibrary } from "./lib/build.js";
import { main, root } from "./lib/process.js";
import { setUp } from "./lib/setup.js";
import { buildTools } from "./lib/tools.js";

const { npm_command: command = "", npm_config_global: global, INIT_CWD: calledFrom = root } = process.env;
const fromInside = (realpathSync(calledFrom) + sep).startsWith(root + sep);
const onlyDependencies = fromInside && ["install", "ci"].includes(command) && global !== "true";

if (!onlyDependencies) {
  await main(async () => {
    await setUp(buildTools);
    buildLibrary();
  });
}
