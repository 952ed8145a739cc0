import { useCallback, useMemo, useRef } from "preact/hooks";
import { speaker } from "../../library/language.ts";
import type { Box, Result, Value } from "../../library/result.ts";
import { titleOf } from "./description.ts";
import { openingView } from "./framing.ts";
import { copiesInView, stretchesOf } from "./intervals.ts";
import { Ends, Regions } from "./layers.tsx";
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
  const title = titleOf(kind, result, say);
  return (
    <Plot
      scene={scene}
      title={title}
      marks={marks}
      open={open.current}
      under={(layer) => (
        <>
          <Regions kind="unsettled" regions={undecided} {...layer} />
          <Regions
            kind="solved"
            regions={solved.flatMap((stretch) => copiesInView(stretch, layer.view.x))}
            {...layer}
          />
        </>
      )}
      over={(layer) => (
        <Ends stretches={solved.flatMap((stretch) => copiesInView(stretch, layer.view.x))} {...layer} />
      )}
      legend={
        <>
          {undecided.length > 0 && (
            <span class="swatch" data-fate="undecided">
              {say("Undecided", "Indécis")}
            </span>
          )}
          <span>{title}</span>
        </>
      }
    />
  );
}
