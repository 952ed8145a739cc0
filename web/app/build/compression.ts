import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import type { Plugin } from "vite";

/** The compressed copies that may stand beside a file, the smaller first. */
const copies = [
  { encoding: "br", suffix: ".br" },
  { encoding: "gzip", suffix: ".gz" },
];

/** The best copy of a file that exists and that the browser accepts. */
export function bestCopy(accepted: string | undefined, exists: (suffix: string) => boolean) {
  return copies.find(({ encoding, suffix }) => accepted?.includes(encoding) && exists(suffix));
}

function writeCopies(path: string): void {
  const content = readFileSync(path);
  // The best Brotli takes seconds, which a quick build has no use for.
  const quality = process.env.RACINE_QUICK_LINK === "1" ? 4 : constants.BROTLI_MAX_QUALITY;
  const params = { [constants.BROTLI_PARAM_QUALITY]: quality };
  writeFileSync(`${path}.br`, brotliCompressSync(content, { params }));
  writeFileSync(`${path}.gz`, gzipSync(content, { level: constants.Z_BEST_COMPRESSION }));
}

/** Writes Brotli and gzip copies of the site's code for a host to send, and sends them in the preview. */
export function compressedCopies(site: string): Plugin {
  return {
    name: "compressed-copies",
    writeBundle(_, bundle) {
      for (const name of Object.keys(bundle))
        if (/\.(js|css|wasm)$/.test(name)) writeCopies(join(site, name));
    },
    configurePreviewServer({ middlewares }) {
      // The preview takes a copy's media type and encoding from its name.
      middlewares.use((request, response, next) => {
        const path = request.url ?? "";
        const exists = (suffix: string) =>
          /^\/assets\/[\w.-]+$/.test(path) && existsSync(join(site, path + suffix));
        request.url = path + (bestCopy(request.headers["accept-encoding"], exists)?.suffix ?? "");
        response.appendHeader("Vary", "Accept-Encoding");
        next();
      });
    },
  };
}
