import { defineConfig } from "vitest/config";
import { leanTemml } from "./web/app/build/leanTemml.ts";

// Tests are not timed: the limits only end a test that hangs.
const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      {
        // Formulas are tried on as much of Temml as the page has.
        plugins: [leanTemml],
        test: {
          name: "node",
          include: ["tests/**/*.test.{ts,tsx}"],
          exclude: ["tests/browser/**", "tests/outside/**"],
          server: { deps: { external: [/\/build\/wasm\//], inline: [/temml/] } },
          ...patience,
        },
      },
      // What leaves the checkout: the packed library under npm, and the exports under pdflatex.
      { test: { name: "outside", include: ["tests/outside/**/*.test.ts"], ...patience } },
      {
        test: {
          name: "browser",
          include: ["tests/browser/**/*.test.ts"],
          fileParallelism: false,
          // A real browser on a busy machine can lose a race; the report names each test that was retried.
          retry: 1,
          ...patience,
        },
      },
    ],
  },
});
