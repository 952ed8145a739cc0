import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { compressedCopies } from "./web/app/build/compression.ts";
import { earlyFetches } from "./web/app/build/earlyFetches.ts";
import { fontSubsets } from "./web/app/build/fonts.ts";
import { leanTemml } from "./web/app/build/leanTemml.ts";
import { licences } from "./web/app/build/licences.ts";

const inProject = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const policy = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, so that it holds on any static host. The development server needs inline styles. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset[^>]*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}">`,
    ),
};

const offline = VitePWA({
  registerType: "prompt",
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: "Racine",
    short_name: "Racine",
    description: "Finds every solution of an equation, proves each digit, and shows the working.",
    categories: ["education", "utilities"],
    theme_color: "#fbf9f4",
    background_color: "#fbf9f4",
    icons: [
      { src: "icon.svg", sizes: "any", type: "image/svg+xml" },
      { src: "icon-192.png", sizes: "192x192", type: "image/png" },
      { src: "icon-512.png", sizes: "512x512", type: "image/png" },
      { src: "icon-maskable.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
    ],
  },
  workbox: {
    globPatterns: ["**/*.{html,js,css,wasm,woff2,svg,png}"],
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    // Chat and mail add their own query to a link; the page reads none.
    ignoreURLParametersMatching: [/.*/],
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  root: inProject("web/app"),
  base: "./",
  appType: "mpa",
  cacheDir: inProject("build/vite"),
  plugins: [
    fontSubsets(inProject("build/fonts")),
    leanTemml,
    contentSecurityPolicy,
    earlyFetches,
    licences(inProject("node_modules")),
    compressedCopies(inProject("dist/site")),
    offline,
  ],
  build: {
    outDir: inProject("dist/site"),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // Brotli at its best takes seconds, which is no fault to warn of.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
