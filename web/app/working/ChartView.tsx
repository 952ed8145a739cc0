import { useRef } from "preact/hooks";
import type { Chart, Series } from "../../library/document.ts";
import { useWidth } from "../common/useWidth.ts";
import { withMinus } from "../typeset/digits.ts";
import { Prose } from "../typeset/Prose.tsx";
import { coveringTicks } from "./ticks.ts";

const height = 260;
const margin = { top: 30, right: 14, bottom: 44 };
/** Series differ in the shape of their points as well as in colour. */
const markers = [
  "m-3 0a3 3 0 106 0a3 3 0 10-6 0",
  "m-3-3h6v6h-6z",
  "m0-4l4 7h-8z",
  "m0-4l4 4-4 4-4-4z",
  "m0 4l4-7h-8z",
  "m-4-1h3v-3h2v3h3v2h-3v3h-2v-3h-3z",
];

const tickLabel = (value: number) =>
  withMinus(Math.abs(value) >= 1e6 ? value.toExponential().replace("+", "") : String(value));

function axis(values: number[], count: number) {
  const step = values.every(Number.isInteger) ? 1 : 0;
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const ticks = coveringTicks(least, most, count, step);
  return { ticks, share: (value: number) => (value - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]) };
}

function Line({ index, points }: { index: number; points: string[] }) {
  const kind = index % markers.length;
  const sparse = Math.ceil(points.length / 40);
  const marked = points.filter((_, place) => place % sparse === 0);
  return (
    <g style={{ color: `var(--series-${kind + 1})` }}>
      <polyline class="series" points={points.join(" ")} />
      <path fill="currentColor" d={marked.map((point) => `M${point}${markers[kind]}`).join("")} />
    </g>
  );
}

function Plot({ chart, series, width }: { chart: Chart; series: Series[]; width: number }) {
  const points = series.flatMap((one) => one.points);
  const across = axis(
    points.map(([x]) => x),
    width / 70,
  );
  const up = axis(
    points.map(([, y]) => y),
    5,
  );
  const left = 14 + 8 * Math.max(...up.ticks.map((tick) => tickLabel(tick).length));
  const [right, bottom] = [width - margin.right, height - margin.bottom];
  const toX = (x: number) => left + across.share(x) * (right - left);
  const toY = (y: number) => bottom - up.share(y) * (bottom - margin.top);
  const ends = series.map(({ name, points }) => `${name}: ${points.at(-1)?.join(" → ") ?? "–"}`);
  return (
    <svg
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`${chart.xLabel} → ${chart.yLabel}. ${ends.join("; ")}`}
    >
      {up.ticks.map((tick) => (
        <g key={tick} transform={`translate(${left} ${toY(tick)})`}>
          <line x2={right - left} />
          <text x={-8} dy="0.32em" text-anchor="end">
            {tickLabel(tick)}
          </text>
        </g>
      ))}
      {across.ticks.map((tick) => (
        <text key={tick} x={toX(tick)} y={bottom + 19} text-anchor="middle">
          {tickLabel(tick)}
        </text>
      ))}
      <text class="axis-name" y={14}>
        {chart.yLabel}
      </text>
      <text class="axis-name" x={right} y={height - 5} text-anchor="end">
        {chart.xLabel}
      </text>
      {series.map(({ points }, index) => (
        <Line
          key={index}
          index={index}
          points={points.map(([x, y]) => `${toX(x).toFixed(1)},${toY(y).toFixed(1)}`)}
        />
      ))}
    </svg>
  );
}

export function ChartView({ chart }: { chart: Chart }) {
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  const series = chart.series
    .map(({ name, points }) => ({ name, points: points.filter((point) => point.every(Number.isFinite)) }))
    .filter(({ points }) => points.length > 0);
  if (series.length === 0) return null;
  return (
    <figure class="chart">
      <figcaption>
        <Prose content={chart.caption} />
      </figcaption>
      <div ref={frame} style={{ height: `${height}px` }}>
        <Plot chart={chart} series={series} width={width || 600} />
      </div>
      <ul class="legend">
        {series.map(({ name }, index) => (
          <li key={index}>
            <svg viewBox="-10 -6 20 12" aria-hidden="true">
              <Line index={index} points={["0,0"]} />
            </svg>
            {name}
          </li>
        ))}
      </ul>
    </figure>
  );
}
