// What a presenter produces, and what the page and every exporter draw. It is plain data, and all of its
// strings are text: only the `latex` of a formula is markup.
import type { Formula } from "./types/message.ts";

export interface MathSpan extends Formula {
  kind: "math";
}

/** A number as the engine writes it: "-12", "3/7", "1.5e-300", "inf". */
export interface NumberSpan {
  kind: "number";
  text: string;
}

export interface StrongSpan {
  kind: "strong";
  text: string;
}

export type Inline = string | MathSpan | NumberSpan | StrongSpan;
export type Prose = Inline[];
/** What the constructors take wherever prose is meant. A JavaScript number becomes a `NumberSpan`. */
export type Content = Inline | number | readonly Content[];

/**
 * Ties a row or a section to the solutions that lie in these ranges, one for each unknown in order (or the
 * real, then the imaginary part). Ends are decimals, fractions, "-inf" or "inf".
 */
export type Tie = (readonly [string, string])[];

export interface Section {
  kind: "section";
  title: Prose;
  blocks: Block[];
  tie?: Tie;
  /** The page shows the title alone until it is opened. */
  closed?: boolean;
}

export interface Paragraph {
  kind: "paragraph";
  content: Prose;
}

export interface Display extends Formula {
  kind: "display";
}

export interface List {
  kind: "list";
  items: Prose[];
}

/** `signChange`: the sign differs from that of the last non-zero cell to the left. `key`: look here. */
export type Mark = "signChange" | "key";

export interface Cell {
  kind: "cell";
  content: Prose;
  mark?: Mark;
}

export interface Row {
  kind: "row";
  /** There may be fewer cells than columns. */
  cells: Cell[];
  tie?: Tie;
  /** The row on which the argument turns. */
  key?: boolean;
}

/** Stands for rows that are left out. The count is a string because it may be huge. */
export interface Fold {
  kind: "fold";
  count: string;
}

export interface Column {
  kind: "column";
  heading: Prose;
  align: "left" | "right";
}

export interface Table {
  kind: "table";
  caption: Prose;
  columns: Column[];
  rows: (Row | Fold)[];
  /**
   * Each row is an oblique line over the columns `from` to `to`, both included: a cell there is drawn half a
   * row higher than the one to its left.
   */
  oblique?: { from: number; to: number };
}

export interface Series {
  name: string;
  points: (readonly [x: number, y: number])[];
}

/** Lines through points. Exporters write it as a table. */
export interface Chart {
  kind: "chart";
  caption: Prose;
  xLabel: string;
  yLabel: string;
  series: Series[];
}

export type Fate = "excluded" | "split" | "narrowed" | "proved" | "undecided";

export interface ReplayBox {
  /** The range of each of the two axes: decimals, "-inf" or "inf". */
  sides: readonly [x: readonly [string, string], y: readonly [string, string]];
  fate: Fate;
  /** What decided it, in the reader's language. */
  reason?: string;
}

export interface ReplayRun {
  name: string;
  /** In the order in which they were examined. */
  boxes: ReplayBox[];
  /** How many later boxes are not listed. */
  omitted: number;
}

/** A search of the plane, one run for each method. Exporters leave it out, so tables must say the same. */
export interface Replay {
  kind: "replay";
  caption: Prose;
  axes: readonly [x: string, y: string];
  runs: ReplayRun[];
}

export type Block = Section | Paragraph | Display | List | Table | Chart | Replay;
/** What the constructors take wherever blocks are meant, so that `condition && block` works. */
export type Blocks = Block | false | null | undefined | readonly Blocks[];

export function toProse(content: Content): Prose {
  if (typeof content === "number") return [numeral(content)];
  return typeof content === "string" || "kind" in content ? [content] : content.flatMap(toProse);
}

export function blocks(...items: Blocks[]): Block[] {
  return items.flatMap((item) => (!item ? [] : "kind" in item ? [item] : item.flatMap((one) => blocks(one))));
}

/** A sentence with things set in it: prose`Put ${math("x = 1 + 1/y")} in row ${numeral(a)}.` */
export function prose(words: TemplateStringsArray, ...insets: Content[]): Prose {
  return words.flatMap((word, k) => toProse([word, insets[k] ?? []])).filter((inline) => inline !== "");
}

/** A formula in a line. The LaTeX is the text itself unless it is given. */
export function math(formula: Formula | string, latex?: string): MathSpan {
  if (typeof formula === "string") return { kind: "math", text: formula, latex: latex ?? formula };
  return { kind: "math", text: formula.text, latex: formula.latex };
}

export function numeral(value: string | number): NumberSpan {
  return { kind: "number", text: String(value) };
}

export function strong(text: string): StrongSpan {
  return { kind: "strong", text };
}

export function paragraph(...content: Content[]): Paragraph {
  return { kind: "paragraph", content: toProse(content) };
}

/** A formula on a line of its own. */
export function display(formula: Formula | string, latex?: string): Display {
  return { ...math(formula, latex), kind: "display" };
}

export function list(items: Content[]): List {
  return { kind: "list", items: items.map(toProse) };
}

export function section(title: Content, body: Blocks, extras: Pick<Section, "tie" | "closed"> = {}): Section {
  return { kind: "section", title: toProse(title), blocks: blocks(body), ...extras };
}

export function cell(content: Content, mark?: Mark | false): Cell {
  return { kind: "cell", content: toProse(content), ...(mark && { mark }) };
}

const isCell = (item: Cell | Content): item is Cell => (item as Cell).kind === "cell";

export function row(cells: (Cell | Content)[], extras: Pick<Row, "tie" | "key"> = {}): Row {
  return { kind: "row", cells: cells.map((item) => (isCell(item) ? item : cell(item))), ...extras };
}

export function fold(count: string | number): Fold {
  return { kind: "fold", count: String(count) };
}

/** A column of words. Other columns are aligned to the right, as numbers are. */
export function leftColumn(heading: Content): Column {
  return { kind: "column", heading: toProse(heading), align: "left" };
}

const isColumn = (item: Column | Content): item is Column => (item as Column).kind === "column";

export function table(
  caption: Content,
  headings: (Column | Content)[],
  rows: (Row | Fold)[],
  extras: Pick<Table, "oblique"> = {},
): Table {
  const columns = headings.map(
    (item): Column => (isColumn(item) ? item : { ...leftColumn(item), align: "right" }),
  );
  return { kind: "table", caption: toProse(caption), columns, rows, ...extras };
}

export function chart(caption: Content, xLabel: string, yLabel: string, series: Series[]): Chart {
  return { kind: "chart", caption: toProse(caption), xLabel, yLabel, series };
}

export function replay(caption: Content, axes: Replay["axes"], runs: ReplayRun[]): Replay {
  return { kind: "replay", caption: toProse(caption), axes, runs };
}

/** The tie to a value of one real unknown, or to whatever lies between two. */
export function tieTo(lower: string, upper = lower): Tie {
  return [[lower, upper]];
}
