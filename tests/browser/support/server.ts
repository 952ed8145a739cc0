import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { bestCopy } from "../../../web/app/build/compression.ts";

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
  /** Every reply, with the size of its body as sent. */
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

/** Serves the built site on this machine as a plain static host does: the compressed copies, and no other header of note. */
export async function serveSite(base = "/"): Promise<Site> {
  const files = readSite();
  const sent: Site["sent"] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const path = pathname.slice(base.length) || "index.html";
    const file = pathname.startsWith(base) && files.get(path);
    if (!file) return void response.writeHead(404).end();
    const copy = bestCopy(request.headers["accept-encoding"], (suffix) => files.has(path + suffix));
    const body = (copy && files.get(path + copy.suffix)) ?? file;
    sent.push({ path, bytes: body.length });
    response.writeHead(200, {
      "Content-Type": mediaTypes[extname(path)] ?? "text/plain",
      ...(copy && { "Content-Encoding": copy.encoding }),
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
