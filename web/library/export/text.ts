import type { Cell, Prose, Row, Table } from "../document.ts";
import { foldRemark } from "../messages/wording.ts";
import { plainInline, plainText } from "../notation.ts";
import type { AnswerBlock, Entry, Style } from "./answer.ts";
import { cellsOf, columnGroups, legend, stagger, toTable } from "./tables.ts";

const proseColumns = 100;
const tableColumns = 160;
const columnGap = "  ";
/** Formulas longer than this may be broken at their spaces. */
const longestUnbrokenFormula = 60;

const bold = (text: string, { colour }: Style) => (colour ? `\x1b[1m${text}\x1b[22m` : text);
const faint = (text: string, { colour }: Style) => (colour ? `\x1b[2m${text}\x1b[22m` : text);
const indented = (lines: string[], indent: string) => lines.map((line) => line && indent + line);
const widthOf = (text: string) => text.replace(/[\p{M}\uDC00-\uDFFF]/gu, "").length;
const widest = (texts: string[]) => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

/** Fills lines with words. A short formula counts as one word. */
function wrap(content: Prose, width: number): string[] {
  const glued = (text: string) => text.replaceAll(" ", "\0");
  const words = content
    .map((inline) => {
      const text = plainInline(inline);
      const whole =
        typeof inline !== "string" && inline.kind === "math" && text.length <= longestUnbrokenFormula;
      return whole ? glued(text) : text;
    })
    .join("")
    .split(" ");
  const lines = [words[0]];
  for (const word of words.slice(1)) {
    if (lines[lines.length - 1].length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines.map((line) => line.replaceAll("\0", " "));
}

const proseWidth = (style: Style, indent: number) =>
  Math.max(Math.min(style.columns ?? proseColumns, proseColumns) - indent, 30);

const markSigns = { signChange: "*", key: "◂" };

/** The column's heading and a function that pads its cells alike. */
function layColumn(
  source: Table,
  k: number,
): { heading: string; width: number; write: (item: Cell) => string } {
  const { heading, align } = source.columns[k];
  const cells = cellsOf(source, k);
  const blank = cells.some(({ mark }) => mark) ? " " : "";
  const content = ({ content, mark }: Cell) => plainText(content) + (mark ? markSigns[mark] : blank);
  const title = plainText(heading) + blank;
  const width = widest([title, ...cells.map(content)]);
  const pad = (text: string) => {
    const padding = " ".repeat(width - widthOf(text));
    return align === "right" ? padding + text : text + padding;
  };
  return { heading: pad(title), width, write: (item) => pad(content(item)) };
}

function tableLines(source: Table, style: Style, indent: number): string[] {
  const columns = source.columns.map((_, k) => layColumn(source, k));
  const widths = columns.map(({ width }) => width + columnGap.length);
  const parts = columnGroups(widths, (style.columns ?? tableColumns) - indent).map((group) => {
    const head = group.map((k) => columns[k].heading).join(columnGap);
    const write = ({ cells, key }: Row) => {
      const text = group.map((k) => columns[k].write(cells[k])).join(columnGap);
      return key ? bold(`▸ ${text.trimEnd()}`, style) : `  ${text}`.trimEnd();
    };
    return [
      `  ${head}`.trimEnd(),
      faint(`  ${"─".repeat(widthOf(head))}`, style),
      ...source.rows.map((line) =>
        line.kind === "row" ? write(line) : faint(`  ⋮ ${foldRemark(line.count, style.language)}`, style),
      ),
    ];
  });
  const key = legend(source, style.language);
  return [
    ...(source.caption.length > 0 ? wrap(source.caption, proseWidth(style, indent)) : []),
    ...spaced(parts),
    ...(key ? [faint(`  ${key}`, style)] : []),
  ];
}

const spaced = (parts: string[][]) =>
  parts.filter((lines) => lines.length > 0).flatMap((lines, k) => (k > 0 ? ["", ...lines] : lines));

function groupLines(groups: Entry[][], style: Style): string[] {
  const parts = groups.map((entries) =>
    entries.flatMap(({ lead, details }) => [
      `  ${plainText(lead)}`,
      ...details
        .flatMap((detail) => indented(wrap(detail, proseWidth(style, 6)), "      "))
        .map((line) => faint(line, style)),
    ]),
  );
  return groups.some((entries) => entries.length > 1) ? spaced(parts) : parts.flat();
}

function headingLines(title: Prose, depth: number, style: Style): string[] {
  const text = plainText(title);
  if (depth > 1) return [bold(`▪ ${text}`, style)];
  return [bold(text, style), (depth === 0 ? "═" : "─").repeat(Math.min(widthOf(text), proseWidth(style, 0)))];
}

/** Sections below the second level are indented, as far as this depth. */
const deepestIndent = 10;

function blockLines(block: AnswerBlock, style: Style, depth: number): string[] {
  const indent = 2 * Math.max(Math.min(depth, deepestIndent) - 2, 0);
  const width = proseWidth(style, indent);
  switch (block.kind) {
    case "section": {
      const body = spaced(block.blocks.map((child) => blockLines(child, style, depth + 1)));
      const margin = depth > 1 && depth < deepestIndent ? "  " : "";
      return [...headingLines(block.title, depth, style), "", ...indented(body, margin)];
    }
    case "paragraph": {
      const strong = block.content.every((inline) => typeof inline !== "string" && inline.kind === "strong");
      return wrap(block.content, width).map((line) => (strong ? bold(line, style) : line));
    }
    case "display":
      return indented(block.text.split("\n"), depth > 0 ? "    " : "");
    case "list":
      return block.items.flatMap((item) =>
        wrap(item, width - 4).map((line, k) => (k > 0 ? "    " : "  • ") + line),
      );
    case "groups":
      return groupLines(block.groups, style);
    case "replay":
      return [];
    default:
      return tableLines(stagger(toTable(block)), style, indent);
  }
}

export function writeText(blocks: AnswerBlock[], style: Style): string {
  return `${spaced(blocks.map((block) => blockLines(block, style, 0))).join("\n")}\n`;
}
