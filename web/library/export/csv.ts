// RFC 4180. The answer is one table, with a row for each value; any working follows it, after an empty row.
import type { Block } from "../document.ts";
import { endsOf } from "../findings.ts";
import type { Language } from "../language.ts";
import { translate } from "../messages/translate.ts";
import { foldRemark, verdict } from "../messages/wording.ts";
import { continuedFractionFormula, familyProse, plainText } from "../notation.ts";
import type { Case, Result, Value } from "../result.ts";
import { workingBlocks } from "./answer.ts";
import { toTable } from "./tables.ts";

const valueColumns = [
  "unknown",
  "decimal",
  "lower",
  "upper",
  "imaginary",
  "imaginary_lower",
  "imaginary_upper",
  "exact",
  "continued_fraction",
] as const;
const answerColumns = [
  "problem",
  "status",
  "kind",
  "number",
  ...valueColumns,
  "multiplicity",
  "text",
] as const;
type Fields = Partial<Record<(typeof answerColumns)[number], string | number | null>>;

const longestRepeatedProblem = 1000;

const negativeNumber = /^-(\d+(\.\d+)?(e[-+]?\d+)?|\d+\/\d+|inf)$/;

/** An apostrophe keeps a spreadsheet from running text as a formula. A negative number stays a number. */
function writeField(text: string): string {
  const safe = !negativeNumber.test(text) && /^(\s*[-+=@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Every row is as long as the longest, since many readers insist on it. */
function writeRows(rows: string[][]): string {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return rows
    .map((row) => `${row.map(writeField).join(",")}${",".repeat(width - Math.max(row.length, 1))}\r\n`)
    .join("");
}

function valueFields(unknown: string, value: Value): Fields {
  const { decimal, lower, upper, imaginary, exact, continuedFraction } = value;
  return {
    unknown,
    decimal,
    lower,
    upper,
    imaginary: imaginary?.decimal,
    imaginary_lower: imaginary?.lower,
    imaginary_upper: imaginary?.upper,
    exact,
    continued_fraction: continuedFraction && continuedFractionFormula(continuedFraction)?.text,
  };
}

/** The count of a case stands where a solution's multiplicity does. */
function caseRecords(
  { conditions, interval, count, solutions, progressions, reason }: Case,
  number: number,
  language: Language,
): Fields[] {
  const when = conditions.map(({ text }) => text).join(" or ");
  const ends = interval && {
    unknown: interval.unknown,
    lower: interval.lower?.lower ?? "-inf",
    upper: interval.upper?.upper ?? "inf",
  };
  return [
    {
      kind: "case",
      number,
      ...ends,
      multiplicity: count,
      text: reason ? `${when}: ${translate(reason, language)}` : when,
    },
    ...(solutions ?? []).flatMap((solution) =>
      Object.entries(solution).map(([unknown, exact]) => ({ kind: "formula", number, unknown, exact })),
    ),
    ...progressions.map(({ text }) => ({ kind: "formula", number, exact: text })),
  ];
}

function answerRecords(result: Result, language: Language): Fields[] {
  const found: Fields[] = [
    ...(result.value ? [{ kind: "value", ...valueFields("", result.value) }] : []),
    ...result.solutions.flatMap(({ values, multiplicity }, k) =>
      Object.entries(values).map(([unknown, value]) => ({
        kind: "solution",
        number: k + 1,
        multiplicity,
        ...valueFields(unknown, value),
      })),
    ),
    ...result.families.map((family, k) => ({
      kind: "family",
      number: k + 1,
      text: plainText(familyProse(family, language)),
    })),
    ...result.cases.flatMap((each, k) => caseRecords(each, k + 1, language)),
    ...result.undecided.flatMap(({ box, reason }, k) =>
      Object.entries(box).map(([unknown, [lower, upper]]) => ({
        kind: "undecided",
        number: k + 1,
        unknown,
        lower,
        upper,
        text: translate(reason, language),
      })),
    ),
  ];
  if (result.set && found.length > 0) found.push({ kind: "set", text: result.set.text });
  found.push(
    ...(result.set ? endsOf(result) : []).map((end, k) => ({
      kind: "end",
      number: k + 1,
      ...valueFields(result.sought[0], end),
    })),
  );
  for (const [k, { point = {} }] of result.families.entries())
    found.push(
      ...Object.entries(point).map(([name, value]) => ({
        kind: "point",
        number: k + 1,
        ...valueFields(name, value),
      })),
    );
  if (found.length === 0) found.push({ kind: "verdict", text: verdict(result, language) });
  const notes = result.notes.map((note, k) => ({
    kind: "note",
    number: k + 1,
    text: translate(note, language),
  }));
  const { read, status } = result;
  const problem = read.length > longestRepeatedProblem ? `${read.slice(0, longestRepeatedProblem)} …` : read;
  return [...found, ...notes].map((fields) => ({ problem, status, ...fields }));
}

function blockRows(block: Block, language: Language): string[][] {
  switch (block.kind) {
    case "section":
      return [[], [plainText(block.title)], ...block.blocks.flatMap((child) => blockRows(child, language))];
    case "paragraph":
      return [[plainText(block.content)]];
    case "display":
      return [[block.text]];
    case "list":
      return block.items.map((item) => [plainText(item)]);
    case "replay":
      return [];
    default: {
      const { caption, columns, rows } = toTable(block);
      return [
        [plainText(caption)],
        columns.map(({ heading }) => plainText(heading)),
        ...rows.map((row) =>
          row.kind === "row"
            ? row.cells.map(({ content }) => plainText(content))
            : [foldRemark(row.count, language)],
        ),
      ];
    }
  }
}

const tabulate = (columns: readonly (keyof Fields)[], records: Fields[]): string[][] => [
  [...columns],
  ...records.map((fields) => columns.map((column) => String(fields[column] ?? ""))),
];

export function writeCsv(results: Result[], language: Language): string {
  const answers = results.flatMap((result) => answerRecords(result, language));
  const workings = results.flatMap((result) => workingBlocks(result, language));
  return writeRows([
    ...tabulate(answerColumns, answers),
    ...workings.flatMap((block) => blockRows(block, language)),
  ]);
}

export function writeValuesCsv(values: Record<string, Value>): string {
  const records = Object.entries(values).map(([unknown, value]) => valueFields(unknown, value));
  return writeRows(tabulate(valueColumns, records));
}
