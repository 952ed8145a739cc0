// The built command, as a shell runs it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { Result } from "../../web/library/index.ts";
import { execute, manifest, root, scratchFolder } from "../support/command.ts";

const bin = join(root, manifest.bin.racine);
const folder = scratchFolder();
const racine = (words: string[], input?: string | Buffer) => execute([bin, ...words], { input, cwd: folder });
const firstValues = ({ solutions }: Result) =>
  solutions.map(({ values }) => Object.values(values)[0].decimal);
const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("an answer", () => {
  test("in text has the reading, the verdict, the roots and their fractions", () => {
    const { status, stdout, stderr } = racine(["x^3-7x+7", "--terms", "4"]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(
      /^x\^3 - 7\*x \+ 7 = 0\n\n3 real roots, and it is proved that there are no others\.\n/,
    );
    expect(stdout).toContain(" ≈ -3.0489173395223053135\n      continued fraction: [-4; 1, 19, 2, …]\n");
  });

  test("tells of the roots that are not real, and of the factors", () => {
    const { stdout } = racine(["x^3 - 1"]);
    expect(stdout).toContain("There are also 2 complex roots that are not real. Add --complex to see them.");
    expect(stdout).toContain("Factors over the rationals: (x - 1)*(x^2 + x + 1)");
  });

  test("includes the working", () => {
    expect(racine(["x^3-7x+7", "--method=vincent"]).stdout).toMatch(
      /Vincent’s method[\s\S]+ 7 +-7\* +0 +1\*/,
    );
  });

  test("exits with 0 when infinite, and 3 when partial", () => {
    expect(racine(["sin x = 0"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("for any integer k"),
    });
    const partial = racine(["tan x = x", "--effort", "0.1"]);
    expect(partial).toMatchObject({ status: 3, stdout: expect.stringContaining("inf)"), stderr: "" });
  });

  test("says that the counter of a repeating interval is whole", () => {
    expect(racine(["sin x > 1/2; 0 = 0"]).stdout).toContain("5*pi/6 + 2*pi*k, for some integer k");
    expect(racine(["sin x > 1/2; 0 = 0", "--lang", "fr"]).stdout).toContain(", pour un certain entier k");
  });

  test("is in French by the option or by the locale", () => {
    expect(racine(["x = 1", "--lang", "fr"]).stdout).toContain("1 racine réelle");
    expect(execute([bin, "x = 1"], { env: { LC_ALL: "fr_FR.UTF-8" } }).stdout).toContain("1 racine réelle");
  });

  test.each([
    ["csv", "problem,status,kind"],
    ["latex", "\\documentclass"],
    ["markdown", "```math"],
    ["json", "{"],
  ])("comes as %s", (format, start) => {
    expect(racine(["x = 1", "--format", format]).stdout.slice(0, start.length)).toBe(start);
  });

  test("can be one solution alone", () => {
    expect(racine(["x^2 = 4", "--value", "2"]).stdout).toBe("x = 2\n");
    expect(racine(["x^2 = 4", "--value", "3"])).toMatchObject({ status: 2, stdout: "" });
  });

  test("is written whole to a slow reader, and quietly cut for one that leaves", () => {
    const piped = (reader: string) =>
      execute(["bash", "-c", `set -o pipefail; "$0" --json --digits 50000 "x^2 = 2" | ${reader}`, bin]);
    expect(firstValues(JSON.parse(piped("(sleep 1; cat)").stdout))[1]).toHaveLength(50_001);
    expect(piped("head -c 1")).toEqual({ status: 0, stdout: "{", stderr: "" });
  });
});

test.each([[["-x^2+4"]], [["-h^2 + 4"]], [["--x^2 = 4"]], [["-4+x^2"]], [["--", "-x^2=-4"]]])(
  "a problem may begin with a minus: %j",
  (words) => {
    expect(firstValues(JSON.parse(racine(["--json", ...words]).stdout))).toEqual(["-2", "2"]);
  },
);

test("--help and --version", () => {
  expect(racine(["-h"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--digits N") });
  expect(racine(["--version"]).stdout).toBe(`racine ${manifest.version}\n`);
});

describe("bad input", () => {
  test("shows its line, its place and a hint", () => {
    const { status, stdout, stderr } = racine(["y = 1\n𝑥 + sqr(x) = 2"]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^racine: line 2: .*\n {2}𝑥 \+ sqr\(x\) = 2\n {6}\^\^\^\n.*sqrt/);
  });

  test("sends no control character to the terminal", () => {
    expect(racine(["x + \x1b[2J"]).stderr).not.toContain("\x1b");
  });

  test.each([
    [[], "no-problem"],
    [["x", "--digit", "5"], "option-misspelt"],
    [["x", "-digits=5"], "option-misspelt"],
    [["x", "--zzz"], "option-unknown"],
    [["x", "--digits"], "option-needs-value"],
    [["x", "--digits", "many"], "option-not-number"],
    [["x", "--complex=no"], "option-takes-no-value"],
    [["x", "--lang", "de"], "option-bad-choice"],
    [["x + y = 1", "x - y = 0"], "several-problems"],
    [["--file", "absent.txt"], "file-missing"],
    [["--file", "."], "file-is-folder"],
    [["--file", "/dev/zero"], "file-too-large"],
  ])("%j is refused, in JSON too", (words, code) => {
    const { status, stdout, stderr } = racine([...words, "--json"]);
    const { error } = JSON.parse(stdout);
    expect([status, error.code]).toEqual([2, code]);
    expect(stderr).toContain(error.message);
  });
});

describe("a file", () => {
  test("may be in UTF-16, with comments and blank lines", () => {
    writeFileSync(join(folder, "système.txt"), "\uFEFF# cercle\r\nx² = 4\r\n\r\nx ≥ 0\r\n", "utf16le");
    expect(firstValues(JSON.parse(racine(["--json", "--file", "système.txt"]).stdout))).toEqual(["2"]);
  });

  test("in Windows-1252 is read, and said to be", () => {
    const { stdout, stderr } = racine(["--json", "-"], Buffer.from("x\xb2 \x96 9", "latin1"));
    expect(firstValues(JSON.parse(stdout))).toEqual(["-3", "3"]);
    expect(stderr).toContain("Windows-1252");
  });

  const SEVERAL = "# exercises\rx = 1\r\n\nx +* 2\nx = 3 # last";

  test("with --each, a bad line is named and the rest are solved", () => {
    const { status, stdout, stderr } = racine(["--each", "--json", "--file", "-"], SEVERAL);
    const [first, bad, last] = jsonLines(stdout);
    expect([status, firstValues(first), bad.error.line, firstValues(last)]).toEqual([2, ["1"], 4, ["3"]]);
    expect(stderr).toMatch(/^racine: line 4: /);
  });

  test("with --each, CSV is one table and LaTeX one document", () => {
    expect(racine(["--each", "--format", "csv", "-"], SEVERAL).stdout.match(/^[^,\r\n]+/gm)).toEqual([
      "problem",
      "x = 1",
      "x = 3",
    ]);
    const { stdout } = racine(["--each", "--format", "latex", "-"], SEVERAL);
    expect(stdout.match(/\\(begin|end)\{document\}|\\item.*/g)).toEqual([
      "\\begin{document}",
      "\\item $x = 1$",
      "\\item $x = 3$",
      "\\end{document}",
    ]);
  });

  test("with --each, a bad option is reported once", () => {
    expect(jsonLines(racine(["--each", "--json", "--digits", "0", "-"], SEVERAL).stdout)).toHaveLength(1);
  });
});
