import { useCallback, useMemo, useRef, useState } from "preact/hooks";
import { speaker } from "../../library/language.ts";
import type { Box, Result, Value } from "../../library/result.ts";
import { titleOf } from "./description.ts";
import { openingView } from "./framing.ts";
import { copiesInView, endsOfIntervals, stretchesOf, withAxisInSight } from "./intervals.ts";
import { Ends, type LayerProps, Regions } from "./layers.tsx";
import { kindOf, marksOf, type Region, regionsOf, sideNames } from "./marks.ts";
import { Plot } from "./Plot.tsx";
import type { PictureProps } from "./pictureProps.ts";
import type { Size } from "./view.ts";

/** The boxes that cover a region, or else its one known point. */
function extentOfRegions({ families }: Result, names: string[]): Region[] {
  const pointBox = (point: Record<string, Value>): Box =>
    Object.fromEntries(Object.entries(point).map(([name, { lower, upper }]) => [name, [lower, upper]]));
  const isBounded = (box: Box) =>
    Object.values(box)
      .flat()
      .every((end) => !end.endsWith("inf"));
  const boxes = families.flatMap(({ boxes, point }) =>
    boxes?.every(isBounded) ? boxes : point ? [pointBox(point)] : [],
  );
  return regionsOf(boxes, names);
}

function contentsOf(result: Result) {
  const names = sideNames(result);
  return {
    marks: marksOf(result),
    undecided: regionsOf(
      result.undecided.map(({ box }) => box),
      names,
    ),
    solved: kindOf(result) === "graph" ? stretchesOf(result) : [],
    // What the first view must show besides the solutions.
    regions: result.asks === "set" && kindOf(result) === "plane" ? extentOfRegions(result, names) : [],
    // A periodic answer lists one period, and the picture should show that it repeats.
    room: result.families.some(({ kind, steps }) => kind === "periodic" || steps) ? 4 : 1,
  };
}

/** The reader's choice outlasts each picture, so that it holds while the problem is edited. */
let prefersSides = true;

/** Fills the slot that the answer keeps for it. */
export function Picture(scene: PictureProps) {
  const { result } = scene;
  const say = speaker(scene.language);
  const kind = kindOf(result);
  const { marks, undecided, solved, regions, room } = useMemo(() => contentsOf(result), [result]);
  const framing = useCallback(
    (size: Size) => openingView(kind, marks, undecided, size, room, [...solved, ...regions]),
    [kind, marks, undecided, solved, regions, room],
  );
  const open = useRef(framing);
  if (!scene.steady) open.current = framing;
  const inView = ({ view }: LayerProps) => solved.flatMap((stretch) => copiesInView(stretch, view.x));
  const [sides, setSides] = useState(prefersSides);
  const meetings = useMemo(
    () => (kind === "graph" && sides ? { marks, others: endsOfIntervals(result) } : null),
    [kind, sides, marks, result],
  );
  const swatch = undecided.length > 0 && (
    <span class="swatch" data-fate="undecided">
      {say("Undecided", "Indécis")}
    </span>
  );
  return (
    <Plot
      scene={scene}
      marks={marks}
      meetings={meetings}
      open={open.current}
      under={(layer, { picture }) => (
        <>
          <Regions kind="unsettled" regions={undecided} {...layer} />
          {picture?.heights && (
            <Regions
              kind="band"
              regions={inView(layer).map(({ x }) => ({ x, y: [null, null] }))}
              {...layer}
            />
          )}
          <Regions
            kind="solved"
            regions={inView(layer)}
            view={withAxisInSight(layer.view)}
            size={layer.size}
          />
        </>
      )}
      over={(layer) => (
        <Ends stretches={inView(layer)} view={withAxisInSight(layer.view)} size={layer.size} />
      )}
      legend={({ picture, view, goTo }) => (
        <>
          {picture?.hasSides && (
            <label class="plot-choice screen-only">
              <input
                type="checkbox"
                checked={!sides}
                onChange={() => {
                  prefersSides = !sides;
                  setSides(prefersSides);
                  goTo(view);
                }}
              />
              {say("Difference", "Écart")}
            </label>
          )}
          {swatch}
          {kind !== "graph" && <span>{titleOf(kind, result, picture, say)}</span>}
        </>
      )}
    />
  );
}
