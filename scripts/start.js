// npm start [-- --port N] [-- --host NAME]: builds the site and serves it.
import { parseArgs } from "node:util";
import { buildSite } from "./lib/build.js";
import { Failure, main } from "./lib/process.js";
import { setUp } from "./lib/setup.js";
import { buildTools } from "./lib/tools.js";

function readAddress() {
  const usage = "Usage: npm start -- [--port NUMBER] [--host NAME]";
  try {
    const { values } = parseArgs({ options: { port: { type: "string" }, host: { type: "string" } } });
    const port = values.port ?? (process.env.PORT || "4173");
    if (/^\d+$/.test(port) && Number(port) < 2 ** 16)
      return { port: Number(port), host: values.host ?? "127.0.0.1" };
    throw new Error(`"${port}" is not a port`);
  } catch (error) {
    throw new Failure(`${/** @type {Error} */ (error).message}\n${usage}`);
  }
}

await main(async () => {
  const address = readAddress();
  await setUp(buildTools, { mayInstall: true });
  buildSite();
  const { preview } = await import("vite");
  const { resolvedUrls } = await preview({ preview: address });
  const urls = [...(resolvedUrls?.local ?? []), ...(resolvedUrls?.network ?? [])];
  console.log(`\nRacine is at ${urls.join(" and ")}\nPress Ctrl-C to stop.`);
});
