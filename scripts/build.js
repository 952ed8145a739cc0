// npm run build [-- library]: the library, the command and, unless they alone are asked for, the site.
import { buildLibrary, buildSite } from "./lib/build.js";
import { main } from "./lib/process.js";
import { setUp } from "./lib/setup.js";
import { buildTools } from "./lib/tools.js";

await main(async () => {
  await setUp(buildTools, { mayInstall: true });
  if (process.argv[2] === "library") buildLibrary();
  else buildSite();
});
