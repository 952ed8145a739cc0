import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const built = fileURLToPath(new URL("../../../dist/site", import.meta.url));

const mediaTypes: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
};

export interface Site {
  /** Ends with a slash. */
  url: string;
  /** What is served, by path. A test may change it, as a publisher would. */
  files: Map<string, Buffer>;
  /** Every reply, with the size of its compressed body. */
  sent: { path: string; bytes: number }[];
  stop: () => Promise<void>;
}

function readSite(): Map<string, Buffer> {
  const entries = readdirSync(built, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(built, path), readFileSync(path)]));
}

const compressed = new WeakMap<Buffer, Buffer>();

/** Serves the built site on this machine as a plain static host does: gzip, and no other header of note. */
export async function serveSite(base = "/"): Promise<Site> {
  const files = readSite();
  const sent: Site["sent"] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const path = pathname.slice(base.length) || "index.html";
    const file = pathname.startsWith(base) && files.get(path);
    if (!file) return void response.writeHead(404).end();
    const body = compressed.get(file) ?? gzipSync(file);
    compressed.set(file, body);
    sent.push({ path, bytes: body.length });
    response.writeHead(200, {
      "Content-Type": mediaTypes[extname(path)] ?? "text/plain",
      "Content-Encoding": "gzip",
      "Cache-Control": path.startsWith("assets/") ? "max-age=31536000, immutable" : "no-cache",
    });
    response.end(body);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const stop = () =>
    new Promise<void>((closed) => {
      server.close(() => closed());
      server.closeAllConnections();
    });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`, files, sent, stop };
}
