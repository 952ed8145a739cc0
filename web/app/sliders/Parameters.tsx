import { useMemo, useState } from "preact/hooks";
import { type CaseGroup, caseGroups, thresholdsOf } from "../../library/cases.ts";
import { symbolOf } from "../../library/notation.ts";
import type { Result, Value } from "../../library/result.ts";
import { Findings } from "../answer/Findings.tsx";
import { PictureSlot } from "../answer/PictureSlot.tsx";
import { ValueLine } from "../answer/SolutionRow.tsx";
import { lazily } from "../common/lazily.tsx";
import { Scroller } from "../common/Scroller.tsx";
import { useAnswer } from "../engine/useAnswer.ts";
import { hasPicture, hasTrialPicture } from "../pictures/hasPicture.ts";
import type { PictureProps } from "../pictures/pictureProps.ts";
import { useLanguage, useSay } from "../state/language.ts";
import { Prose } from "../typeset/Prose.tsx";
import { Slider } from "./Slider.tsx";
import { type Setting, trackAround } from "./track.ts";
import { useSliding } from "./useSliding.ts";

const Picture = lazily(async () => (await import("../pictures/Picture.tsx")).Picture);
const Branches = lazily(async () => (await import("../pictures/Branches.tsx")).Branches);

function CaseList({ groups }: { groups: CaseGroup[] }) {
  return (
    <ul class="cases">
      {groups.map(({ heading, lines, undecided }, index) => (
        <li key={index} class={undecided ? "open-case" : undefined}>
          <p>
            <Prose content={heading} />
          </p>
          {lines.map((line, place) => (
            <Scroller key={place}>
              <p class="case-formula">
                <Prose content={line} large />
              </p>
            </Scroller>
          ))}
        </li>
      ))}
    </ul>
  );
}

function Cases({ result, thresholds }: { result: Result; thresholds: Value[] }) {
  const say = useSay();
  const groups = caseGroups(result, useLanguage());
  const special = groups.filter(({ general, undecided }) => !general && !undecided);
  const inexact = thresholds.filter(({ rational }) => rational !== "integer");
  return (
    <div class="aside">
      <CaseList groups={groups.filter((group) => !special.includes(group))} />
      {special.length > 0 && (
        <details class="special-cases">
          <summary>
            {say(`Special cases (${special.length})`, `Cas particuliers (${special.length})`)}
          </summary>
          <CaseList groups={special} />
        </details>
      )}
      {inexact.length > 0 && <h3 class="rubric">{say("Thresholds", "Seuils")}</h3>}
      {inexact.map((value) => (
        <div key={value.decimal} class="values threshold-value">
          <ValueLine unknown={symbolOf(result.parameters[0], result.symbols)} value={value} alone={false} />
        </div>
      ))}
    </div>
  );
}

/** A simple value in the first case, if there is one parameter; else 1, 3, 2, 4 and so on, which give a quadratic roots. */
function firstSetting({ cases: [first] }: Result, place: number): Setting {
  const [lower, upper] = [first?.interval?.lower, first?.interval?.upper].map(
    (end) => end && Number(end.decimal),
  );
  const isInside = (value: number) =>
    value > (lower ?? Number.NEGATIVE_INFINITY) && value < (upper ?? Number.POSITIVE_INFINITY);
  const candidates = [
    [1, 3, 2][place] ?? place + 1,
    Math.floor(lower ?? 0) + 1,
    Math.ceil(upper ?? 0) - 1,
    Number((((lower ?? 0) + (upper ?? 0)) / 2).toPrecision(3)),
  ];
  const value = candidates.find(isInside) ?? 1;
  return { value, text: String(value) };
}

/** The cases, and then the problem at the values of the parameters' sliders. */
export function Parameters(scene: PictureProps) {
  const say = useSay();
  const { result, options } = scene;
  const { parameters, symbols, read } = result;
  const thresholds = useMemo(() => thresholdsOf(result), [result]);
  const firsts = useMemo(() => parameters.map((_, place) => firstSetting(result, place)), [result]);
  const tracks = useMemo(
    () => firsts.map(({ value }) => trackAround(value, thresholds)),
    [firsts, thresholds],
  );
  const [moved, setMoved] = useState<Record<string, Setting>>({});
  const [steady, onSlide] = useSliding();
  const settings = parameters.map((name, place) =>
    Object.hasOwn(moved, name) ? moved[name] : firsts[place],
  );
  const text = `${parameters.map((name, place) => `${name} = ${settings[place].text}`).join("; ")}; ${read}`;
  const question = useMemo(
    () => ({ text, options: { ...options, for: "", names: "auto" as const } }),
    [text, options],
  );
  const { answer } = useAnswer(question, false);
  const [selected, onSelect] = useState<number | null>(null);
  const there = answer &&
    "result" in answer &&
    answer.result &&
    answer.result.parameters.length === 0 && {
      ...scene,
      ...answer.question,
      result: answer.result,
      selected: selected !== null && selected < answer.result.solutions.length ? selected : null,
      onSelect,
      steady,
    };
  return (
    <>
      <Cases result={result} thresholds={thresholds} />
      <h3 class="rubric trial">{say("Try some values", "Essayer des valeurs")}</h3>
      <ul class="sliders">
        {parameters.map((name, place) => (
          <li key={name}>
            <Slider
              name={name}
              symbols={symbols}
              setting={settings[place]}
              track={tracks[place]}
              thresholds={thresholds}
              onMove={(next) => {
                onSlide();
                setMoved({ ...moved, [name]: next });
              }}
            />
          </li>
        ))}
      </ul>
      {hasTrialPicture(result) && (
        <PictureSlot>
          {there && parameters.length === 1 && (
            <Branches general={scene} particular={there} track={tracks[0]} thresholds={thresholds} />
          )}
          {there && parameters.length > 1 && hasPicture(there.result) && <Picture {...there} />}
        </PictureSlot>
      )}
      {there && (
        <Findings
          {...there}
          result={{ ...there.result, nonRealRoots: null, factorisation: null }}
          final={false}
        />
      )}
    </>
  );
}
