import { createHash } from "node:crypto";
import type { Plugin } from "vite";

/** What every answer needs. */
const needed = /^assets\/(core-.*\.wasm|AnswerView-.*\.js|regular-.*\.woff2)$/;

function hintFor(path: string): Record<string, string> {
  const href = `./${path}`;
  if (path.endsWith(".js")) return { href, rel: "modulepreload" };
  return { href, rel: "preload", as: path.endsWith(".wasm") ? "fetch" : "font" };
}

/**
 * A link to a problem asks for the engine at once, rather than a round trip or two later. The empty page does not,
 * since that would delay its first paint. The policy allows the script by its hash.
 */
export const earlyFetches: Plugin = {
  name: "early-fetches",
  apply: "build",
  transformIndexHtml: {
    order: "post",
    handler(html, { bundle = {} }) {
      const paths = Object.values(bundle)
        .filter(({ fileName }) => needed.test(fileName))
        .flatMap((file) => [file.fileName, ...(file.type === "chunk" ? file.imports : [])])
        .filter((path) => !html.includes(path));
      const script =
        `if(/[#&]q=/.test(location.hash))for(const hint of ${JSON.stringify(paths.map(hintFor))})` +
        `document.head.append(Object.assign(document.createElement("link"),{crossOrigin:""},hint))`;
      const hash = createHash("sha256").update(script).digest("base64");
      return html
        .replace("script-src 'self'", `$& 'sha256-${hash}'`)
        .replace(/<script type="module".*/, `$&\n    <script>${script}</script>`);
    },
  },
};
