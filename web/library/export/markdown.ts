// GitHub's flavour, with formulas written as code: between bare dollar signs, Markdown eats their backslashes.
import type { Cell, Inline, Prose, Table } from "../document.ts";
import type { Language } from "../language.ts";
import { foldRemark } from "../messages/wording.ts";
import type { AnswerBlock, Entry } from "./answer.ts";
import { legend, stagger, toTable } from "./tables.ts";

const escapeText = (text: string) => text.replace(/[\\`*_[\]<>|$&~#]/g, "\\$&").replace(/\s*\n\s*/g, " ");

/** GitHub refuses \operatorname and reads "<b" as a tag. A bar would end a table's cell, and a backtick the code. */
const guardLatex = (latex: string) =>
  latex
    .replace(/\\operatorname(\{[^{}]*\})/g, "\\mathop{\\mathrm$1}\\nolimits ")
    .replaceAll("`", "'")
    .replace(/\\\||\|/g, (bar) => (bar === "|" ? "\\vert " : "\\Vert "))
    .replace(/<(?=\S)/g, "< ")
    .replaceAll("\n", " ")
    .trim();

export function markdownInline(inline: Inline): string {
  if (typeof inline === "string") return escapeText(inline);
  if (inline.kind === "math") return `$\`${guardLatex(inline.latex)}\`$`;
  return inline.kind === "strong" ? `**${escapeText(inline.text)}**` : escapeText(inline.text);
}

const write = (content: Prose) => content.map(markdownInline).join("");

/** Text that would begin a list if it began a line. */
const writeLine = (content: Prose) =>
  write(content).replace(/^([-+]|\d+[.)])(?= )/, (mark) => mark.replace(/.$/, "\\$&"));

function writeCell({ content, mark }: Cell, keyRow?: boolean): string {
  const text = write(content);
  const emphasised = (keyRow || mark === "key") && text.trim() !== "" && !text.includes("**");
  return (emphasised ? `**${text.trim()}**` : text) + (mark === "signChange" ? "\\*" : "");
}

function writeTable(source: Table, language: Language): string {
  const line = (cells: string[]) => `| ${source.columns.map((_, k) => cells[k] ?? "").join(" | ")} |`;
  const grid = [
    line(source.columns.map(({ heading }) => write(heading))),
    line(source.columns.map(({ align }) => (align === "right" ? "--:" : ":--"))),
    ...source.rows.map((row) =>
      line(
        row.kind === "row"
          ? row.cells.map((item) => writeCell(item, row.key))
          : [`*${foldRemark(row.count, language)}*`],
      ),
    ),
  ];
  const parts = [writeLine(source.caption), grid.join("\n"), escapeText(legend(source, language) ?? "")];
  return parts.filter((part) => part !== "").join("\n\n");
}

function writeGroup(entries: Entry[], index: number): string {
  const marker = `${index + 1}. `;
  const margin = " ".repeat(marker.length);
  const items = entries.map(({ lead, details }) =>
    [write(lead), ...details.map((detail) => `${margin}- ${writeLine(detail)}`)].join("\n"),
  );
  return marker + items.join(`\n\n${margin}`);
}

function writeBlock(block: AnswerBlock, language: Language, depth: number): string {
  switch (block.kind) {
    case "section":
      return [
        `${"#".repeat(Math.min(depth + 2, 6))} ${write(block.title)}`,
        ...block.blocks.map((child) => writeBlock(child, language, depth + 1)),
      ]
        .filter(Boolean)
        .join("\n\n");
    case "paragraph":
      return writeLine(block.content);
    case "display":
      return ["```math", guardLatex(block.latex), "```"].join("\n");
    case "list":
      return block.items.map((item) => `- ${writeLine(item)}`).join("\n");
    case "groups":
      return block.groups.map(writeGroup).join("\n");
    case "replay":
      return "";
    default:
      return writeTable(stagger(toTable(block)), language);
  }
}

export function writeMarkdown(blocks: AnswerBlock[], language: Language): string {
  return `${blocks.map((block) => writeBlock(block, language, 0)).join("\n\n")}\n`;
}
