import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

const bundled = ["@fontsource/stix-two-math", "@fontsource/stix-two-text", "preact", "temml", "workbox-core"];

/** The fonts' and the libraries' licences must travel with every copy of the site. */
export function licences(modules: string): Plugin {
  return {
    name: "licences",
    generateBundle() {
      const texts = bundled.map((name) => `${name}\n\n${readFileSync(`${modules}/${name}/LICENSE`, "utf8")}`);
      this.emitFile({
        type: "asset",
        fileName: "licences.txt",
        source: texts.join(`\n${"=".repeat(80)}\n\n`),
      });
    },
  };
}
