// An error as the terminal shows it: the cause, the place, and what to do.
import { lineEnd } from "../library/decode.ts";
import { type Language, speaker } from "../library/language.ts";
import { translateError } from "../library/messages/translate.ts";
import type { ErrorFields } from "../library/result.ts";
import type { Problem } from "./input.ts";

const contextBefore = 40;
const longestMark = 30;
const contextAfter = 20;

/** Control characters would move the cursor, so they are shown by their signs. */
const visible = (text: string) =>
  text.replace(/[\p{Cc}\p{Surrogate}\u202a-\u202e\u2066-\u2069]/gu, (control) =>
    control === "\t" ? " " : "\uFFFD",
  );

/** The columns that a terminal gives the text: none for a combining mark, two for a wide form. */
const columnsOf = (text: string) =>
  [
    ...text
      .replace(/[\p{M}\p{Cf}]/gu, "")
      .replace(/[\u2e80-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu, "  "),
  ].length;

function excerpt(line: string, start: number, end: number): string[] {
  const from = Math.max(start - contextBefore, 0);
  const markEnd = Math.min(end, start + longestMark, line.length);
  const to = markEnd + contextAfter;
  const before = (from > 0 ? "…" : "") + visible(line.slice(from, start));
  const marked = visible(line.slice(start, markEnd));
  const after = visible(line.slice(markEnd, to)) + (to < line.length ? "…" : "");
  return [
    before + marked + after,
    " ".repeat(columnsOf(before)) + "^".repeat(Math.max(columnsOf(marked), 1)),
  ];
}

/** The line of the text that holds an offset, its number from 1, and the offset within it. */
function locate(text: string, offset: number): { line: string; number: number; column: number } {
  const before = text.slice(0, offset).split(lineEnd);
  const column = before[before.length - 1].length;
  return { line: text.slice(offset - column).split(lineEnd, 1)[0], number: before.length, column };
}

export function complaint(error: ErrorFields, language: Language, problem?: Problem): string {
  const say = speaker(language);
  const { message, hint } = translateError(error, language);
  const place = problem && error.end > 0 ? locate(problem.text, error.start) : null;
  const manyLines = problem !== undefined && problem.text.trimEnd().search(lineEnd) >= 0;
  const number = problem?.line ?? (manyLines ? place?.number : undefined);
  const lines = [
    ...(place ? excerpt(place.line, place.column, place.column + error.end - error.start) : []),
    ...(hint ? [visible(hint)] : []),
  ];
  const where = number === undefined ? "" : say(`line ${number}: `, `ligne ${number}\u00a0: `);
  return [`racine: ${where}${visible(message)}`, ...lines.map((line) => `  ${line}`), ""].join("\n");
}
