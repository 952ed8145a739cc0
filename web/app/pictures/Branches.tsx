import { useCallback, useMemo, useRef } from "preact/hooks";
import { speaker } from "../../library/language.ts";
import type { Value } from "../../library/result.ts";
import type { Track } from "../sliders/track.ts";
import { parse } from "./decimal.ts";
import type { LayerProps } from "./layers.tsx";
import { marksOf } from "./marks.ts";
import { Plot } from "./Plot.tsx";
import type { PictureProps } from "./pictureProps.ts";
import { fromEnds, pixels, placeOf } from "./view.ts";

interface Props {
  general: PictureProps;
  /** At the slider's value. */
  particular: PictureProps;
  track: Track;
  thresholds: Value[];
}

function uprights(values: Value[], { view, size }: LayerProps): string {
  const places = values.flatMap(({ decimal }) => parse(decimal) ?? []).map((value) => placeOf(view.x, value));
  return places.map((place) => `M${pixels(size).x(place)} 0V${size.height}`).join("");
}

/** The solutions against the one parameter, with those at the slider's value marked. */
export function Branches({ general, particular, track, thresholds }: Props) {
  const say = speaker(general.language);
  const [[parameter], { sought }] = [general.result.parameters, general.result];
  const result = useMemo(
    () => ({ ...particular.result, sought: [parameter, sought[0]] }),
    [particular.result, parameter, sought],
  );
  const marks = useMemo(() => marksOf(result), [result]);
  const sizes = result.solutions.flatMap(({ values }) =>
    sought.map((name) => Math.abs(Number(values[name]?.decimal ?? 0))),
  );
  const latest = useRef(sizes);
  latest.current = sizes;
  const open = useCallback(() => {
    const height = Number((2 * Math.max(2, ...latest.current.filter((size) => size < 1e100))).toPrecision(2));
    return {
      x: fromEnds([String(track.least), String(track.most)]),
      y: fromEnds([String(-height), String(height)]),
    };
  }, [track]);
  const title = say(
    `${sought.join(", ")} against ${parameter}`,
    `${sought.join(", ")} en fonction de ${parameter}`,
  );
  const here = result.fixed[parameter];
  return (
    <Plot
      scene={{ ...particular, text: general.text, options: general.options, result }}
      title={title}
      marks={marks}
      open={open}
      under={(layer) => (
        <>
          <path class="edge open thin" d={uprights(thresholds, layer)} />
          <path class="boundary" d={uprights(here ? [here] : [], layer)} />
        </>
      )}
      legend={() => <span>{title}</span>}
    />
  );
}
