import { defineConfig } from "vitest/config";

// Tests are not timed: the limits only end a test that hangs.
const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "node",
          include: ["tests/**/*.test.{ts,tsx}"],
          exclude: ["tests/browser/**", "tests/package/**"],
          server: { deps: { external: [/\/build\/wasm\//] } },
          ...patience,
        },
      },
      { test: { name: "package", include: ["tests/package/**/*.test.ts"], ...patience } },
      {
        test: {
          name: "browser",
          include: ["tests/browser/**/*.test.ts"],
          fileParallelism: false,
          ...patience,
        },
      },
    ],
  },
});
