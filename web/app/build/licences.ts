import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const bundled = ["@fontsource/stix-two-math", "@fontsource/stix-two-text", "preact", "temml", "workbox-core"];

/** The licences of all that the site includes must travel with every copy of it. */
export function licences(root: string): Plugin {
  const read = (path: string) => readFileSync(join(root, path), "utf8");
  return {
    name: "licences",
    generateBundle() {
      const texts = [
        `Racine\n\n${read("LICENSE")}`,
        read("NOTICE"),
        ...bundled.map((name) => `${name}\n\n${read(`node_modules/${name}/LICENSE`)}`),
      ];
      this.emitFile({
        type: "asset",
        fileName: "licences.txt",
        source: texts.join(`\n${"=".repeat(80)}\n\n`),
      });
    },
  };
}
