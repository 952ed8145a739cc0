import { absolute, add, type Decimal, isBelow, negated, ratio, subtract, times, zero } from "./decimal.ts";
import type { Kind, Mark, Region } from "./marks.ts";
import { type Axis, axisAround, placeOf, type Size, type View, valueAt } from "./view.ts";

const whole = (value: number): Decimal => ({ digits: BigInt(value), exponent: 0 });

const larger = (a: Decimal, b: Decimal): Decimal => (isBelow(a, b) ? b : a);

/** The values, with no margin. */
function hull(values: Decimal[]): Axis {
  const lower = negated(values.map(negated).reduce(larger));
  return { lower, width: times(subtract(values.reduce(larger), lower), 1) };
}

const middleOf = (axis: Axis): Decimal => valueAt(axis, 0.5);

/** Takes in zero when it is near, or when there is nothing else to give a scale. */
function withOrigin(axis: Axis, scale: Decimal): Axis {
  const isNear = scale.digits === 0n || ratio(absolute(middleOf(axis)), scale) < 1.2;
  return isNear ? hull([axis.lower, valueAt(axis, 1), zero]) : axis;
}

/** One value of ordinary size is seen in its surroundings; a tiny one, against zero. */
function loneWidth(width: Decimal): Decimal {
  const isOrdinary = width.digits === 0n || ratio(width, whole(1)) > 0.02;
  return isOrdinary ? larger(times(width, 2.4), whole(5)) : times(width, 3);
}

/** Gives the axes one scale, so that circles are round, unless that would flatten what is shown. */
function planeView(x: Axis, y: Axis, { width, height }: Size, alwaysRound: boolean): View {
  const needed = times(y.width, width / height);
  const flat = x.width.digits === 0n || needed.digits === 0n;
  const isRound = alwaysRound || flat || Math.abs(Math.log10(ratio(x.width, needed))) < 1.5;
  const across = isRound ? larger(x.width, needed) : x.width;
  return {
    x: axisAround(middleOf(x), across),
    y: axisAround(middleOf(y), isRound ? times(across, height / width) : y.width),
  };
}

const widened = (axis: Axis, width: Decimal): Axis => axisAround(middleOf(axis), width);

function viewOf(kind: Kind, x: Axis, y: Axis, size: Size): View {
  return kind === "graph" ? { x, y: axisAround(zero, whole(2)) } : planeView(x, y, size, kind === "complex");
}

function finiteEnds(regions: Region[], side: "x" | "y"): Decimal[] {
  return regions.flatMap((region) => region[side].filter((end) => end !== null));
}

/** The first view: every solution and set of solutions, or else the ends of what is undecided, or else the origin. */
export function openingView(
  kind: Kind,
  marks: Mark[],
  undecided: Region[],
  size: Size,
  room = 1,
  solved: Region[] = [],
): View {
  const [x, y] = (["x", "y"] as const).map((side) => {
    const proved = [...marks.map((mark) => mark[side]), ...finiteEnds(solved.slice(0, 200), side)];
    // Far ends mark where a search gave up, and say nothing of the problem.
    const open = finiteEnds(undecided.slice(0, 200), side).filter((end) =>
      isBelow(absolute(end), whole(1000)),
    );
    return hull(proved.length > 0 ? proved : open.length > 0 ? open : [zero]);
  });
  const scale = marks.length === 1 && solved.length === 0 ? zero : larger(x.width, y.width);
  const [wide, tall] = [withOrigin(x, scale), withOrigin(y, scale)];
  if (scale.digits === 0n) {
    const width = times(loneWidth(larger(wide.width, tall.width)), room);
    const [across, up] = kind === "graph" ? [width, width] : [times(width, 0.8), times(width, 0.8)];
    return viewOf(kind, widened(wide, across), widened(tall, up), size);
  }
  const margin =
    kind === "plane"
      ? Math.max(room, solved.length > 0 ? 1.5 : 2.4)
      : room * (marks.length > 6 ? 1.16 : solved.length > 0 ? 2 : 1.5);
  const [across, up] = [wide, tall].map((axis) => times(axis.width, margin));
  const least = kind === "plane" && (across.digits === 0n || up.digits === 0n) ? times(scale, margin) : zero;
  return viewOf(kind, widened(wide, larger(across, least)), widened(tall, larger(up, least)), size);
}

export function viewOfRegion(region: Region, size: Size): View | null {
  const [x, y] = [finiteEnds([region], "x"), finiteEnds([region], "y")];
  if (x.length < 2 || y.length < 2) return null;
  const [wide, tall] = [hull(x), hull(y)].map((axis) => widened(axis, times(axis.width, 1.15)));
  return wide.width.digits === 0n || tall.width.digits === 0n ? null : planeView(wide, tall, size, false);
}

/** A view in which the marks of a cluster are apart. Null if even their digits are the same. */
export function viewOfCluster(kind: Kind, marks: Mark[], size: Size): View | null {
  const [x, y] = [hull(marks.map((mark) => mark.x)), hull(marks.map((mark) => mark.y))];
  const width = times(kind === "graph" ? x.width : larger(x.width, y.width), 2);
  return width.digits === 0n ? null : viewOf(kind, widened(x, width), widened(y, width), size);
}

/** The same scale, moved only if the mark is out of sight. */
export function viewShowing(view: View, mark: Mark): View {
  const [x, y] = (["x", "y"] as const).map((side) => {
    const place = placeOf(view[side], mark[side]);
    const middle = add(mark[side], times(side === "x" ? mark.width : mark.height, 0.5));
    return place > 0.02 && place < 0.98 ? view[side] : axisAround(middle, view[side].width);
  });
  return x === view.x && y === view.y ? view : { x, y };
}
