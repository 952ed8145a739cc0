// Usage: npm run bench [-- SECTION...]. The output is Markdown.
import { cpus } from "node:os";
import { load, type Method, type Options, type Result } from "../../web/library/index.ts";
import { type Family, families, written } from "./families.ts";
import { mpsolve, mpsolveVersion, PATIENCE_SECONDS, type PeerRun, pari, pariVersion } from "./peers.ts";
import { KINDS, type Kind, problems } from "./problems.ts";
import { special } from "./special.ts";
import { system, systems } from "./systems.ts";
import { quickest, type Timed, timed } from "./timing.ts";

type Case = [family: Family, degree: number];

const racine = await load();

function demand(condition: boolean, fault: string): void {
  if (condition) return;
  console.error(`FAULT: ${fault}`);
  process.exitCode = 1;
}

function solve(name: string, text: string, options: Options, leastRuns = 3): Timed<Result> {
  const run = quickest(() => timed(() => racine.solve(text, { terms: 0, ...options })), leastRuns);
  demand(run.outcome.status === "complete", `${name} is ${run.outcome.status}`);
  return run;
}

const figure = (value: number | undefined): string =>
  value === undefined || !Number.isFinite(value)
    ? "–"
    : Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");

const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

function heading(title: string, ...columns: string[]): void {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map((_, k) => (k === 0 ? "---" : "--:")));
}

function roots(title: string, cases: Case[], complex: boolean): void {
  heading(title, "case", "roots", "Racine, ms", "PARI, ms", "MPSolve, ms", "ratio to the faster");
  // Node optimises WebAssembly in the background, once it has run for a while.
  for (const [family] of cases) solve(family, written(families[family](60)), { complex });
  const ratios = cases.map(([family, degree]) => {
    const name = `${family} ${degree}`;
    const polynomial = families[family](degree);
    const ours = solve(name, written(polynomial), { complex });
    const count = ours.outcome.solutions.reduce((sum, { multiplicity }) => sum + (multiplicity ?? 0), 0);
    const byPari = pari(20, `p = ${written(polynomial)}`, complex ? "polroots(p)" : "polrootsreal(p)");
    const byMpsolve = mpsolve(polynomial);
    demand(!byPari || byPari.outcome === count, `${name}: PARI counts ${byPari?.outcome} roots`);
    const all = count + (ours.outcome.nonRealRoots ?? 0);
    demand(!byMpsolve || byMpsolve.outcome === all, `${name}: MPSolve counts ${byMpsolve?.outcome} roots`);
    const faster = Math.min(byPari?.milliseconds ?? Infinity, byMpsolve?.milliseconds ?? Infinity);
    const ratio = Number.isFinite(faster) ? ours.milliseconds / faster : Number.NaN;
    row(
      name,
      count,
      ...[ours.milliseconds, byPari?.milliseconds, byMpsolve?.milliseconds, ratio].map(figure),
    );
    return ratio;
  });
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  row("geometric mean", "", "", "", "", figure(mean));
}

function beside(name: string, ours: Timed<Result>, peer: PeerRun): void {
  row(
    name,
    ...[ours.milliseconds, peer?.milliseconds, peer && ours.milliseconds / peer.milliseconds].map(figure),
  );
}

function digits(): void {
  heading("Digits and continued fractions", "case", "Racine, ms", "PARI, ms", "ratio");
  const problems: [text: string, call: string, counts: number[]][] = [
    ["x^3 - 7x + 7", "polrootsreal(x^3 - 7*x + 7)", [10_000, 100_000]],
    ["cos x = x", "[solve(x = 0, 1, cos(x) - x)]", [1000, 10_000]],
  ];
  for (const [text, call, counts] of problems) {
    for (const count of counts) {
      const name = `\`${text}\`, ${figure(count)} digits`;
      const ours = solve(name, text, { digits: count });
      demand(ours.outcome.notes.length === 0, `${name}: ${ours.outcome.notes[0]?.text}`);
      beside(name, ours, pari(count, "0", call));
    }
  }
  const ours = solve("terms", "x^3 = 2", { terms: 10_000 });
  const terms = ours.outcome.solutions[0]?.values.x?.continuedFraction?.terms.length;
  demand(terms === 10_000, `the continued fraction has ${terms} terms`);
  beside("`x^3 = 2`, 10,000 terms", ours, pari(10_500, "0", "contfrac(sqrtn(2, 3), , 10000)"));
}

function specialFunctions(): void {
  heading("Special functions", "case", "20 digits, ms", "1,000 digits, ms", "PARI, ms", "ratio");
  for (const [text, lower, upper, inGp] of special) {
    const ranged = `${text}; ${lower} < x < ${upper}`;
    const short = solve(text, ranged, { digits: 20 });
    const long = solve(text, ranged, { digits: 1000 });
    demand(
      long.outcome.solutions.length === 1 && long.outcome.notes.every(({ code }) => code !== "fewer-digits"),
      `${text} has no one root`,
    );
    const peer = pari(1000, "0", `[solve(x = ${lower}, ${upper}, ${inGp})]`)?.milliseconds;
    row(
      `\`${text}\``,
      ...[short.milliseconds, long.milliseconds, peer, peer && long.milliseconds / peer].map(figure),
    );
  }
}

function systemsOfEquations(): void {
  heading("Systems", "case", "unknowns", "solutions", "ms", "boxes");
  for (const [family, size, count, range] of systems) {
    const name = `${family} ${size}`;
    const { milliseconds, outcome } = solve(name, system(family, size, range), { effort: 30 }, 1);
    demand(outcome.solutions.length === count, `${name} should have ${count} solutions`);
    row(family, size, outcome.solutions.length, figure(milliseconds), outcome.boxesExamined);
  }
}

const paperExamples: [Method, string[]][] = [
  [
    "vincent",
    [
      "x^3 - 7x + 7",
      "x^6 - 12x^4 - 2x^3 + 37x^2 + 10x - 10",
      "x^6 - 6x^5 + 40x^3 + 60x^2 - x - 1",
      "4x^7 - 6x^6 - 7x^5 + 8x^4 + 7x^3 - 23x^2 - 22x - 5",
    ],
  ],
  ["desboves", ["x^3 + 11x^2 - 102x + 181", "x^5 - 10x^3 + 6x + 1"]],
  [
    "hanegraeff",
    ["x^3 - 2x - 5", "x^5 + x^4 + x^3 - 2x^2 + 2x + 1", "x^4 + x^3 + 4x^2 + 1", "x^4 + 2x^3 + 3x^2 + 2x + 1"],
  ],
  ["euler", ["x^3 - 7x^2 + 14x - 8", "x^3 - 7x + 7", "x^3 + 3x - 1", "(x - 1)(x - 2)(x - 3)(x - 4)"]],
  ["sarrus", ["cos x = x", "x^2 + y^2 = 1; y = exp(x) - 1"]],
];

function typing(): void {
  heading("Examples with their working", "method", "examples", "slowest, ms");
  for (const [method, texts] of paperExamples) {
    const times = texts.map((text) => solve(text, text, { method, terms: 12 }).milliseconds);
    row(method, texts.length, figure(Math.max(...times)));
  }
}

function growth(): void {
  heading("Growth with the degree", "case", "lower, ms", "higher, ms", "factor");
  const cases: [...Case, complex: boolean][] = [
    ["random", 100, false],
    ["random", 1000, false],
    ["chebyshev", 50, false],
    ["laguerre", 30, false],
    ["mignotte", 100, false],
    ["random", 100, true],
    ["chebyshev", 30, true],
  ];
  for (const [family, degree, complex] of cases) {
    const name = `${family} ${degree} to ${10 * degree}, ${complex ? "complex" : "real"}`;
    const time = (n: number): number => solve(name, written(families[family](n)), { complex }).milliseconds;
    const [lower, higher] = [time(degree), time(10 * degree)];
    row(name, ...[lower, higher, higher / lower].map(figure));
  }
}

function reach(): void {
  const total = 3000;
  heading("Left undecided", "kind", "problems", "undecided, %", "not proved endless, %");
  const all: Result[] = [];
  const tally = (name: string, results: Result[]): void => {
    const undecided = results.filter((result) => result.undecided.length > 0);
    const open = undecided.filter(({ notes }) => !notes.some(({ code }) => code === "infinitely-many"));
    row(
      name,
      results.length,
      ...[undecided, open].map(({ length }) => figure((100 * length) / results.length)),
    );
  };
  for (const [kind, { share }] of Object.entries(KINDS)) {
    const results = problems(kind as Kind, total * share).map(({ text, complex }) =>
      racine.solve(text, { complex, terms: 0, effort: 0.1 }),
    );
    tally(kind, results);
    all.push(...results);
  }
  tally("all", all);
}

const eitherWay: Case[] = [
  ["chebyshev", 100],
  ["wilkinson", 100],
  ["mignotte", 100],
  ["random", 100],
  ["random", 1000],
  ["mandelbrot", 255],
];
const realOnly: Case[] = [
  ["chebyshev", 500],
  ["laguerre", 100],
  ["laguerre", 300],
  ["repeated", 240],
  ["exponential", 200],
];
const classical: Case[] = [
  ["legendre", 60],
  ["legendre", 200],
  ["hermite", 80],
  ["hermite", 200],
  ["touchard", 100],
  ["eulerian", 40],
  ["eulerian", 100],
  ["bessel", 101],
  ["fibonacci", 100],
];

const sections: Record<string, () => void> = {
  real: () => roots("Real roots", [...eitherWay, ...realOnly], false),
  classical: () => roots("Real roots of other classical families", classical, false),
  complex: () => roots("Complex roots", eitherWay, true),
  digits,
  special: specialFunctions,
  systems: systemsOfEquations,
  typing,
  growth,
  reach,
};

console.log(`${cpus()[0]?.model}, Node ${process.versions.node}.`);
console.log(`PARI/GP ${pariVersion ?? "is not installed"}; MPSolve ${mpsolveVersion ?? "is not installed"}.`);
console.log(`A dash is a peer that is missing or took over ${PATIENCE_SECONDS} s.`);
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(sections)) {
  demand(name in sections, `no section ${name}; there are ${Object.keys(sections).join(", ")}`);
  sections[name]?.();
}
console.log(`\nPeak memory of this process: ${figure(process.resourceUsage().maxRSS / 1024)} MB.`);
