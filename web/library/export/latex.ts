// A whole document, which needs only the packages of a basic TeX installation.
import type { Cell, Row, Table } from "../document.ts";
import type { Language } from "../language.ts";
import { foldRemark } from "../messages/wording.ts";
import { plainText } from "../notation.ts";
import type { AnswerBlock, Entry } from "./answer.ts";
import { latexFormula, latexInline, latexProse } from "./latex-inline.ts";
import { cellsOf, columnGroups, legend, stagger, toTable } from "./tables.ts";

const preamble = String.raw`\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setcounter{LTchunksize}{500}
\setlength{\LTpre}{0.5ex}
\setlength{\LTpost}{0.5ex}
\begin{document}
\raggedright`;

// Tables are measured in the widths of a digit, about half an em.
const pageWidth = 100;
const columnGap = 3;
const widestColumn = 44;

function writeCell({ content, mark }: Cell, keyRow?: boolean): string {
  const text = latexProse(content);
  const emphasised = text !== "" && (keyRow || mark === "key") ? `{\\bfseries\\boldmath ${text}}` : text;
  return mark === "signChange" ? `${emphasised}\\rlap{$^*$}` : emphasised;
}

function naturalWidth(source: Table, k: number): number {
  const contents = [source.columns[k].heading, ...cellsOf(source, k).map(({ content }) => content)];
  // An exponent takes more room when it is set as a power of ten.
  const lengths = contents.map((content) => plainText(content).replace(/\de(?=[-+]?\d)/g, "0 x 10").length);
  return lengths.reduce((most, length) => Math.max(most, length), 0) + 1;
}

/** The heading is an ordinary row: one that repeats on each page lines up only after a second run of TeX. */
function writeTable(source: Table, language: Language): string {
  const widths = source.columns.map((_, k) => naturalWidth(source, k));
  const specification = (k: number) => {
    const left = source.columns[k].align === "left";
    if (widths[k] <= widestColumn) return left ? "l" : "r";
    return `>{\\ragged${left ? "right" : "left"}\\arraybackslash}p{${widestColumn / 2}em}`;
  };
  const used = widths.map((width) => Math.min(width, widestColumn) + columnGap);
  const parts = columnGroups(used, pageWidth).map((group) => {
    const writeRow = ({ cells, key }: Row) => group.map((k) => writeCell(cells[k], key)).join(" & ");
    const writeFold = (count: string) =>
      `\\multicolumn{${group.length}}{c}{\\emph{${latexInline(foldRemark(count, language))}}}`;
    return [
      `{\\small${source.oblique ? "\\renewcommand{\\arraystretch}{0.6}" : ""}`,
      `\\begin{longtable}[l]{${group.map(specification).join("")}}`,
      `${group.map((k) => latexProse(source.columns[k].heading)).join(" & ")} \\\\* \\hline\\noalign{\\nobreak\\smallskip}`,
      ...source.rows.map((line) => `${line.kind === "row" ? writeRow(line) : writeFold(line.count)} \\\\`),
      "\\end{longtable}}",
    ].join("\n");
  });
  const key = legend(source, language);
  const caption = source.caption.length > 0 && `\\emph{${latexProse(source.caption)}}\\nopagebreak`;
  return [caption, ...parts, key && `{\\footnotesize ${latexInline(key)}}`].filter(Boolean).join("\n\n");
}

function writeEntry({ lead, details }: Entry): string {
  return [latexProse(lead), ...details.map((detail) => `{\\small ${latexProse(detail)}\\par}`)].join("\n\n");
}

function environment(name: string, items: string[]): string {
  if (items.length === 0) return "";
  return [`\\begin{${name}}`, ...items.map((item) => `\\item ${item}`), `\\end{${name}}`].join("\n");
}

const headingCommands = ["section", "subsection", "subsubsection"];

function writeBlock(block: AnswerBlock, language: Language, depth: number): string {
  switch (block.kind) {
    case "section":
      return [
        `\\${headingCommands[Math.min(depth, headingCommands.length - 1)]}*{\\raggedright\\boldmath ${latexProse(block.title)}}`,
        ...block.blocks.map((child) => writeBlock(child, language, depth + 1)),
      ].join("\n\n");
    case "paragraph":
      return latexProse(block.content);
    case "display":
      // Set as a line of text, because a true display is never broken.
      return `\\begin{center}\n${latexFormula(block, "\\displaystyle ")}\n\\end{center}`;
    case "list":
      return environment("itemize", block.items.map(latexProse));
    case "groups":
      return environment(
        "enumerate",
        block.groups.map((entries) => entries.map(writeEntry).join("\n\n")),
      );
    case "replay":
      return "";
    default:
      return writeTable(stagger(toTable(block)), language);
  }
}

/** TeX reads a line of limited length, and takes a line end for a space. */
const shortLines = (source: string) => source.replace(/(.{100}[^ \n]*) +(?=\S)/g, "$1\n");

/** One document, with a rule between the answers. */
export function writeLatex(answers: AnswerBlock[][], language: Language): string {
  const bodies = answers.map((blocks) => blocks.map((block) => writeBlock(block, language, 0)).join("\n\n"));
  const body = shortLines(bodies.join("\n\n\\bigskip\\hrule\\bigskip\n\n"));
  return `${preamble}${language === "fr" ? "\n\\frenchspacing" : ""}\n\n${body || "\\null"}\n\n\\end{document}\n`;
}
