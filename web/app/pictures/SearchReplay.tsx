import { useCallback, useEffect, useId, useMemo, useState } from "preact/hooks";
import type { Fate, Replay, ReplayRun } from "../../library/document.ts";
import { speaker } from "../../library/language.ts";
import { fateName } from "../../library/messages/wording.ts";
import { ratio } from "./decimal.ts";
import { openingView, viewOfRegion } from "./framing.ts";
import { type LayerProps, outline } from "./layers.tsx";
import { extentOf, kindOf, marksOf, type Region } from "./marks.ts";
import { Plot } from "./Plot.tsx";
import type { PictureProps } from "./pictureProps.ts";
import { IconButton } from "./Tools.tsx";
import type { Size } from "./view.ts";

export interface SearchReplayProps extends PictureProps {
  replay: Replay;
}

/** From the bottom layer to the top. */
const fates: Fate[] = ["split", "narrowed", "excluded", "undecided", "proved"];
const keyed: Fate[] = ["excluded", "undecided", "proved"];
const noRun: ReplayRun = { name: "", boxes: [], omitted: 0 };

const regionsIn = ({ boxes }: ReplayRun): Region[] =>
  boxes.map(({ sides: [x, y] }) => ({ x: extentOf(x), y: extentOf(y) }));

interface BoxesProps extends LayerProps {
  run: ReplayRun;
  regions: Region[];
  shown: number;
}

function Boxes({ run, regions, shown, view, size }: BoxesProps) {
  const outlines = useMemo(
    () =>
      regions.map((region, index) =>
        outline(region, { view, size }, run.boxes[index].fate === "proved" ? 14 : 1),
      ),
    [run, regions, view, size],
  );
  const withFate = (fate: Fate) =>
    outlines.filter((_, index) => index < shown && run.boxes[index].fate === fate);
  return (
    <>
      {fates.map((fate) => (
        <path key={fate} class="searched" data-fate={fate} d={withFate(fate).join("")} />
      ))}
      {shown < regions.length && <path class="searched latest" d={outlines[shown - 1] ?? ""} />}
    </>
  );
}

/** How many boxes are shown: all of them, until the reader rewinds or plays. */
function usePlayer(run: ReplayRun) {
  const total = run.boxes.length;
  const [state, setState] = useState({ run, shown: total, playing: false });
  const { shown, playing } = state.run === run ? state : { shown: total, playing: false };
  useEffect(() => {
    if (!playing) return;
    // A run lasts about eight seconds, however many boxes it has.
    const next = Math.min(total, shown + Math.ceil(total / 200));
    const pause = Math.max(40, Math.min(500, 8000 / total));
    const timer = setTimeout(setState, pause, { run, shown: next, playing: next < total });
    return () => clearTimeout(timer);
  }, [run, shown, playing, total]);
  return {
    shown,
    playing,
    seek: (to: number) => setState({ run, shown: to, playing: false }),
    toggle: () => setState({ run, shown: shown === total ? 0 : shown, playing: !playing }),
  };
}

/** The working draws the caption; this draws the rest. */
export function SearchReplay({ replay, ...scene }: SearchReplayProps) {
  const { result, language } = scene;
  const say = speaker(language);
  const group = useId();
  const [chosen, setChosen] = useState(-1);
  // The combined method often needs so few boxes that it has no exclusion to show.
  const telling = replay.runs.find(({ boxes }) => boxes.some(({ fate }) => fate === "excluded"));
  const run = replay.runs[chosen] ?? telling ?? replay.runs[0] ?? noRun;
  const regions = useMemo(() => regionsIn(run), [run]);
  const marks = useMemo(() => marksOf(result), [result]);
  const { shown, playing, seek, toggle } = usePlayer(run);
  const open = useCallback(
    (size: Size) => {
      const near = openingView(kindOf(result), marks, [], size, 1.3);
      const [first] = regionsIn({ ...noRun, boxes: replay.runs[0]?.boxes.slice(0, 1) ?? [] });
      const whole = first && viewOfRegion(first, size);
      return whole && ratio(whole.x.width, near.x.width) < 30 ? whole : near;
    },
    [result, marks, replay],
  );

  const box = run.boxes[shown - 1];
  const total = run.boxes.length + run.omitted;
  const position = say(`Box ${shown} of ${total}`, `Boîte ${shown} sur ${total}`);
  const verdict = box
    ? `${position}${say(":", "\u00A0:")} ${fateName(box.fate, language).toLowerCase()}`
    : position;
  return (
    <div class="search-replay">
      <fieldset class="replay-runs screen-only">
        <legend class="unseen">{say("Method of the search", "Méthode de recherche")}</legend>
        {replay.runs.map((each, index) => (
          <label key={each.name}>
            <input type="radio" name={group} checked={each === run} onChange={() => setChosen(index)} />
            {each.name}
          </label>
        ))}
      </fieldset>
      <Plot
        scene={scene}
        title={say("The boxes of the search", "Les boîtes de la recherche")}
        marks={marks}
        open={open}
        under={(layer) => <Boxes run={run} regions={regions} shown={shown} {...layer} />}
        legend={() =>
          keyed
            .filter((fate) => run.boxes.some((each) => each.fate === fate))
            .map((fate) => (
              <span key={fate} class="swatch" data-fate={fate}>
                {fateName(fate, language)}
              </span>
            ))
        }
      />
      <div class="replay-controls screen-only">
        <IconButton
          icon={playing ? "pause" : "play"}
          name={playing ? say("Pause", "Pause") : say("Replay the search", "Rejouer la recherche")}
          onClick={toggle}
        />
        <input
          type="range"
          min={0}
          max={run.boxes.length}
          value={shown}
          aria-label={say("Boxes examined", "Boîtes examinées")}
          aria-valuetext={verdict}
          onInput={(event) => seek(event.currentTarget.valueAsNumber)}
        />
      </div>
      <p class="replay-step remark">
        {verdict}. {box?.reason}
      </p>
    </div>
  );
}
