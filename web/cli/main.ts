#!/usr/bin/env node
import { readArguments } from "./arguments.ts";
import { run } from "./run.ts";

// A failed write rejects the promise of `print`; the stream's own event needs no second handling.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  process.exitCode = await run(readArguments(process.argv.slice(2), process.env));
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  // A reader that has seen enough, such as `head`, is no failure.
  if (code !== "EPIPE") {
    process.stderr.write(`racine: ${message}\n`);
    process.exitCode = 1;
  }
}
