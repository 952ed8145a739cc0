import { zero } from "./decimal.ts";
import type { Side } from "./marks.ts";
import { type Label, type Scale, scaleOf } from "./ticks.ts";
import { pixels, placeOf, type Size, type View } from "./view.ts";

export interface Scales {
  x: Scale;
  y: Scale;
}

export function scalesOf(view: View, { width, height }: Size): Scales {
  return { x: scaleOf(view.x, Math.max(width / 68, 5.5)), y: scaleOf(view.y, Math.floor(height / 46)) };
}

interface Props {
  view: View;
  size: Size;
  scales: Scales;
}

export function Figure({ label: { digits, power } }: { label: Label }) {
  if (!power) return <>{digits}</>;
  return (
    <>
      {digits}10
      <tspan class="power" dy={-5}>
        {power}
      </tspan>
      <tspan dy={5}>{"\u200B"}</tspan>
    </>
  );
}

export function Grid({ view, size, scales }: Props) {
  const at = pixels(size);
  const upright = (place: number) => `M${at.x(place)} 0V${size.height}`;
  const level = (place: number) => `M0 ${at.y(place)}H${size.width}`;
  const lines = [
    ...scales.x.ticks.map(({ place }) => upright(place)),
    ...scales.y.ticks.map(({ place }) => level(place)),
  ];
  return (
    <>
      <path class="grid" d={lines.join("")} />
      <path class="axis" d={upright(placeOf(view.x, zero)) + level(placeOf(view.y, zero))} />
    </>
  );
}

function Name({ unknown, part, origin }: Side & { origin: Label | null }) {
  const isNegative = origin?.digits.startsWith("−");
  return (
    <>
      {part && `${part === "re" ? "Re" : "Im"} `}
      <tspan class="unknown">{unknown}</tspan>
      {origin && (isNegative ? " + " : " − ")}
      {origin && <Figure label={{ ...origin, digits: origin.digits.replace("−", "") }} />}
    </>
  );
}

/** Numbers run along the bottom and the left edge, where they stay put and hide no root. */
export function Labels({ size, scales, sides }: Omit<Props, "view"> & { sides: Side[] }) {
  const at = pixels(size);
  const across = scales.x.ticks.filter(({ place }) => at.x(place) > 24 && at.x(place) < size.width - 24);
  const up = scales.y.ticks.filter(({ place }) => at.y(place) > 34 && at.y(place) < size.height - 26);
  return (
    <g class="labels">
      {across.map(({ place, label }) => (
        <text key={place} class="across" x={at.x(place)} y={size.height - 7}>
          <Figure label={label} />
        </text>
      ))}
      {up.map(({ place, label }) => (
        <text key={place} x={7} y={at.y(place) + 4}>
          <Figure label={label} />
        </text>
      ))}
      <text class="name last" x={size.width - 9} y={size.height - 26}>
        <Name {...sides[0]} origin={scales.x.origin} />
      </text>
      {(sides[1] || scales.y.origin) && (
        <text class="name" x={8} y={19}>
          <Name {...(sides[1] ?? { unknown: `f(${sides[0].unknown})` })} origin={scales.y.origin} />
        </text>
      )}
    </g>
  );
}
