import type { Language } from "../language.ts";
import { plainInline, symbolOf, valueFormula } from "../notation.ts";
import type { Result, Symbols, Value } from "../result.ts";
import { answerBlocks, type Style } from "./answer.ts";
import { writeCsv, writeValuesCsv } from "./csv.ts";
import type { Format } from "./formats.ts";
import { writeLatex } from "./latex.ts";
import { latexInline } from "./latex-inline.ts";
import { markdownInline, writeMarkdown } from "./markdown.ts";
import { currentResult, currentValue } from "./stored.ts";
import { writeText } from "./text.ts";

export type { Style } from "./answer.ts";
export { type FileType, type Format, fileTypes, formats } from "./formats.ts";

/** What stands between two answers, in the formats that can be written an answer at a time. */
export const separators = { text: `\n${"─".repeat(40)}\n\n`, markdown: "\n---\n\n" };

/** Several answers in one file. JSON comes one result a line. */
export function exportResults(given: Result[], format: Format, style: Style): string {
  const { language } = style;
  const results = given.map(currentResult);
  const documents = () => results.map((result) => answerBlocks(result, style));
  switch (format) {
    case "json":
      return given.map((result) => `${JSON.stringify(result)}\n`).join("");
    case "csv":
      return writeCsv(results, language);
    case "latex":
      return writeLatex(documents(), language);
    case "markdown":
      return documents()
        .map((blocks) => writeMarkdown(blocks, language))
        .join(separators.markdown);
    case "text":
      return documents()
        .map((blocks) => writeText(blocks, style))
        .join(separators.text);
  }
}

/** The whole answer, with its working if it has one. */
export function exportResult(result: Result, format: Format, language: Language = "en"): string {
  return format === "json"
    ? `${JSON.stringify(result, null, 2)}\n`
    : exportResults([result], format, { language });
}

/** The values of one solution, a line for each. In LaTeX they are formulas to paste, not a document. */
export function exportValues(values: Record<string, Value>, format: Format, symbols?: Symbols): string {
  if (format === "json") return `${JSON.stringify(values, null, 2)}\n`;
  if (format === "csv") return writeValuesCsv(values);
  const write = { latex: latexInline, markdown: markdownInline, text: plainInline }[format];
  return Object.entries(values)
    .map(([unknown, value]) => `${write(valueFormula(symbolOf(unknown, symbols), currentValue(value)))}\n`)
    .join("");
}

/** One value, with no line end after it. With a result's `symbols`, its name is typeset as it is there. */
export function exportValue(unknown: string, value: Value, format: Format, symbols?: Symbols): string {
  return exportValues({ [unknown]: value }, format, symbols).trimEnd();
}
