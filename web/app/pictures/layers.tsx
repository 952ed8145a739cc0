import type { Picture, Places } from "../../library/picture.ts";
import { Figure } from "./Axes.tsx";
import { add, cut, order, parse, ratio, times, zero } from "./decimal.ts";
import type { Stretch } from "./intervals.ts";
import { lineStyle } from "./Key.tsx";
import type { Cluster, Extent, Mark, Region } from "./marks.ts";
import { labelOf } from "./ticks.ts";
import { type Axis, fromEnds, pixels, placeOf, type Size, type View } from "./view.ts";

export interface LayerProps {
  view: View;
  size: Size;
}

const circle = (x: number, y: number, radius: number) =>
  `M${(x - radius).toFixed(1)} ${y.toFixed(1)}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** From places in the picture's own frame to places in the view, which may have moved since. */
function follower(axis: Axis, drawn: Axis): (place: number) => number {
  const [start, stretch] = [placeOf(axis, drawn.lower), ratio(drawn.width, axis.width) / 1e4];
  return (place) => start + place * stretch;
}

export function Curves({ picture, view, size }: LayerProps & { picture: Picture }) {
  const at = pixels(size);
  const [across, up] = [follower(view.x, fromEnds(picture.x)), follower(view.y, fromEnds(picture.y))];
  const [x, y] = [(place: number) => at.x(across(place)), (place: number) => at.y(up(place))];
  const pairs = (places: Places, draw: (first: number, second: number) => string) =>
    places.map((place, index) => (index % 2 === 0 ? draw(place, places[index + 1]) : "")).join("");
  const path = (strokes: Places[]) =>
    strokes.map((stroke) => `M${pairs(stroke, (a, b) => `${x(a)} ${y(b)} `)}`).join("");
  return (
    <>
      <path
        class="region"
        d={picture.region.map(([a, b, c, d]) => `M${x(a)} ${y(b)}H${x(c)}V${y(d)}H${x(a)}z`).join("")}
      />
      <path class="edge" d={path(picture.closedEdges)} />
      <path class="edge open" d={path(picture.openEdges)} />
      <path class="boundary" d={path(picture.boundaries.flat())} />
      {picture.curves.map((strokes, index) => (
        <path key={index} class={`curve ${lineStyle(picture, index)}`} d={path(strokes)} />
      ))}
      <path
        class={picture.heights ? "hole side" : "hole"}
        d={pairs(picture.holes, (a, b) => circle(x(a), y(b), 3.5))}
      />
      <path
        class="ruled-out"
        d={pairs(picture.ruledOut, (a, b) => `M${x(a)} -2H${x(b)}V${size.height + 2}H${x(a)}z`)}
      />
    </>
  );
}

/** Pixels from the lower end, held just outside the view, and never closer together than `least`. */
function stretch(axis: Axis, [lower, upper]: Extent, length: number, least: number): [number, number] | null {
  const from = lower ? placeOf(axis, lower) * length : -4;
  const to = upper ? placeOf(axis, upper) * length : length + 4;
  if (to < 0 || from > length) return null;
  const padding = Math.max(0, least - (to - from)) / 2;
  return [Math.max(from - padding, -4), Math.min(to + padding, length + 4)];
}

/** The outline of a region as path data; empty when it is out of view. */
export function outline(region: Region, { view, size }: LayerProps, least = 3): string {
  const across = stretch(view.x, region.x, size.width, least);
  const up = across && stretch(view.y, region.y, size.height, least);
  if (!across || !up) return "";
  const [left, right, bottom, top] = [...across, size.height - up[0], size.height - up[1]].map((end) =>
    end.toFixed(1),
  );
  return `M${left} ${top}H${right}V${bottom}H${left}z`;
}

export function Regions({ regions, kind, ...layer }: LayerProps & { regions: Region[]; kind: string }) {
  const outlines = new Set(regions.map((region) => outline(region, layer, 5)));
  return <path class={kind} d={[...outlines].join("")} />;
}

/** The ends of intervals on the axis: filled where they belong, and hollow where they do not. */
export function Ends({ stretches, view, size }: LayerProps & { stretches: Stretch[] }) {
  const at = pixels(size);
  const circles = (closed: boolean) =>
    stretches.flatMap(({ x, holds }) =>
      x.map((end, side) => {
        const place = end && holds[side] === closed ? placeOf(view.x, end) : -1;
        return Math.abs(place - 0.5) < 0.6 ? circle(at.x(place), at.y(placeOf(view.y, zero)), 4.5) : "";
      }),
    );
  return (
    <>
      <path class="end open" d={circles(false).join("")} />
      <path class="end" d={circles(true).join("")} />
    </>
  );
}

export function UnitCircle({ view, size }: LayerProps) {
  const radius = ratio(parse("1") ?? zero, view.x.width) * size.width;
  if (radius < 12 || radius > 4000) return null;
  const at = pixels(size);
  return (
    <circle class="boundary" cx={at.x(placeOf(view.x, zero))} cy={at.y(placeOf(view.y, zero))} r={radius} />
  );
}

/** Seen closely enough, a solution is the box that its digits prove, and not a point. */
function enclosuresOf(marks: Mark[], { view, size }: LayerProps): Region[] {
  const shows = (mark: Mark) =>
    ratio(mark.width, view.x.width) * size.width > 6 || ratio(mark.height, view.y.width) * size.height > 6;
  return marks
    .filter((mark) => !mark.hidden && shows(mark))
    .map(({ x, y, width, height }) => ({ x: [x, add(x, width)], y: [y, add(y, height)] }));
}

interface MarksProps extends LayerProps {
  marks: Mark[];
  clusters: Cluster[];
  selected: number | null;
  /** Whether a mark has a second coordinate worth showing. */
  paired: boolean;
}

function Chosen({ mark, spot, size, paired }: { mark: Mark; spot: Cluster; size: Size; paired: boolean }) {
  const rounded = (value: typeof zero) => {
    const unit = order(value) - 7;
    const half = times({ digits: value.digits < 0n ? -1n : 1n, exponent: unit }, 0.5);
    return <Figure label={labelOf(value.digits === 0n ? zero : cut(add(value, half), unit))} />;
  };
  const margin = Math.min(paired ? 100 : 50, size.width / 2);
  return (
    <g class="chosen">
      <circle cx={spot.x} cy={spot.y} r={9} />
      <text x={Math.max(margin, Math.min(size.width - margin, spot.x))} y={spot.y + (spot.y < 50 ? 27 : -17)}>
        {paired && "("}
        {rounded(mark.x)}
        {paired && <>, {rounded(mark.y)})</>}
      </text>
    </g>
  );
}

export function Marks({ marks, clusters, selected, paired, ...layer }: MarksProps) {
  const radius = clusters.length > 150 ? 2.2 : clusters.length > 40 ? 3.2 : 4.5;
  const enclosures = enclosuresOf(marks, layer);
  const spot = clusters.find(({ members }) => selected !== null && members.includes(selected));
  const counted = clusters.length > 24 ? [] : clusters.filter(({ members }) => members.length > 1);
  return (
    <>
      <Regions kind="enclosure" regions={enclosures} {...layer} />
      {enclosures.length === 0 && (
        <path
          class={radius < 3 ? "marks dense" : "marks"}
          d={clusters.map(({ x, y }) => circle(x, y, radius)).join("")}
        />
      )}
      {counted.map(({ x, y, members }) => (
        <text key={members[0]} class="count" x={x} y={y + 22}>
          ×{members.length}
        </text>
      ))}
      {spot && selected !== null && (
        <Chosen mark={marks[selected]} spot={spot} size={layer.size} paired={paired} />
      )}
    </>
  );
}
