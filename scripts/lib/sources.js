import { readdirSync } from "node:fs";
import { join } from "node:path";

/** Every C++ source and header, tests included. */
export function cppFiles() {
  return ["cpp", "tests"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
    )
    .filter((path) => /\.[ch]pp$/.test(path))
    .sort();
}
