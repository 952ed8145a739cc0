// What every exporter does to a table before writing it.
import { type Cell, type Chart, cell, type Fold, type Row, row, type Table, table } from "../document.ts";
import { type Language, speaker } from "../language.ts";
import { plainText } from "../notation.ts";

const rounded = (value: number) => Number(value.toPrecision(10));

function chartTable({ caption, xLabel, yLabel, series }: Chart): Table {
  const lookUps = series.map(({ points }) => new Map(points));
  const abscissas = [...new Set(series.flatMap(({ points }) => points.map(([x]) => x)))].sort(
    (a, b) => a - b,
  );
  const rows = abscissas.map((x) =>
    row([
      rounded(x),
      ...lookUps.map((values) => values.get(x)).map((y) => (y === undefined ? [] : rounded(y))),
    ]),
  );
  const unit = plainText(caption).toLowerCase().includes(yLabel.toLowerCase()) ? [] : ` (${yLabel})`;
  return table([caption, unit], [xLabel, ...series.map(({ name }) => name)], rows);
}

/** A chart as a table; a table with every row at its full length. */
export function toTable(block: Table | Chart): Table {
  if (block.kind === "chart") return chartTable(block);
  const fill = (line: Row) => ({ ...line, cells: block.columns.map((_, k) => line.cells[k] ?? cell([])) });
  return { ...block, rows: block.rows.map((line) => (line.kind === "row" ? fill(line) : line)) };
}

/** Lays consecutive rows on half-rows, so that each climbs to the right. */
function staggerRun(run: Row[], from: number, to: number): Row[] {
  const rise = to - from;
  const halves = Array.from({ length: 2 * run.length - 1 + rise }, () => row(run[0].cells.map(() => [])));
  run.forEach((line, index) => {
    const base = 2 * index + rise;
    halves[base].key = line.key;
    line.cells.forEach((item, k) => {
      const climbs = k >= from && k <= to;
      halves[base - (climbs ? k - from : 0)].cells[k] = line.key && climbs ? { mark: "key", ...item } : item;
    });
  });
  return halves;
}

/** An oblique table as an ordinary one of twice as many rows. Others are unchanged. */
export function stagger(source: Table): Table {
  if (!source.oblique) return source;
  const { from, to } = source.oblique;
  const rows: (Row | Fold)[] = [];
  let run: Row[] = [];
  for (const line of [...source.rows, null]) {
    if (line?.kind === "row") {
      run.push(line);
      continue;
    }
    if (run.length > 0) rows.push(...staggerRun(run, from, to));
    if (line) rows.push(line);
    run = [];
  }
  return { ...source, rows };
}

export const cellsOf = ({ rows }: Table, column: number): Cell[] =>
  rows.flatMap((line) => (line.kind === "row" ? [line.cells[column]] : []));

/** Deals the columns into groups no wider than the limit, each led by the first column. */
export function columnGroups(widths: number[], limit: number): number[][] {
  const groups = [[0]];
  let used = widths[0];
  for (let k = 1; k < widths.length; k++) {
    const group = groups[groups.length - 1];
    const fits = group.length === 1 || used + widths[k] <= limit;
    if (fits) group.push(k);
    else groups.push([0, k]);
    used = (fits ? used : widths[0]) + widths[k];
  }
  return groups;
}

/** What the star means, if the table has one. */
export function legend({ rows }: Table, language: Language): string | null {
  const starred = rows.some(
    (line) => line.kind === "row" && line.cells.some(({ mark }) => mark === "signChange"),
  );
  return starred ? speaker(language)("* change of sign", "* changement de signe") : null;
}
