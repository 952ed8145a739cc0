import { useEffect, useMemo, useState } from "preact/hooks";
import { thresholdsOf } from "../../library/cases.ts";
import type { Result, Value } from "../../library/result.ts";
import { LongList } from "../answer/LongList.tsx";
import { queues } from "../engine/queues.ts";
import { useActions } from "../state/actions.ts";
import type { Question } from "../state/problem.ts";
import { Slider, useTrack } from "./Slider.tsx";
import { slidingGivens } from "./slidingGivens.ts";
import type { Setting } from "./track.ts";

const none: Value[] = [];
/** Thresholds only help, so they get a small share of a search. */
const effort = 0.1;

/** `around` is the text without the given's value, which the thresholds do not depend on. */
function useThresholds({ text, options }: Question, name: string, around: string): Value[] {
  const [found, setFound] = useState({ around, thresholds: none });
  useEffect(() => {
    const controller = new AbortController();
    const asked = { text, options: { ...options, vary: name, effort, digits: 20, terms: 0 } };
    void queues.thresholds.ask("solve", asked, { signal: controller.signal }).then((outcome) => {
      if (outcome.kind === "done") setFound({ around, thresholds: thresholdsOf(outcome.output) });
    });
    return () => controller.abort();
  }, [around, name, options.complex, options.names, options.for]);
  return found.around === around ? found.thresholds : none;
}

interface Props {
  question: Question;
  result: Result;
  onSlide: () => void;
}

function GivenSlider({ question, result, name, onSlide }: Props & { name: string }) {
  const { rewrite } = useActions();
  const [start, end] = result.givenAt[name];
  const [before, typed, after] = [
    question.text.slice(0, start),
    question.text.slice(start, end),
    question.text.slice(end),
  ];
  const thresholds = useThresholds(question, name, `${before}\n${after}`);
  // The answer may lag behind the slider, and show a value that it has passed.
  const [moves, setMoves] = useState<Setting[]>([]);
  const isOwn = moves.some(({ text }) => text === typed);
  const setting = (isOwn && moves.at(-1)) || { value: Number(result.fixed[name].decimal), text: typed };
  const track = useTrack(setting.value, thresholds, isOwn);
  useEffect(
    () =>
      setMoves((all) => (all.at(-1)?.text === typed || !isOwn ? all.slice(isOwn ? -1 : all.length) : all)),
    [question],
  );
  function move(next: Setting) {
    setMoves((all) => [...(all.length > 0 ? all : [setting]), next]);
    onSlide();
    rewrite(before + next.text + after);
  }
  return (
    <Slider
      name={name}
      symbols={result.symbols}
      setting={setting}
      track={track}
      thresholds={thresholds}
      onMove={move}
    />
  );
}

/** Moving one rewrites its number in the text. */
export function GivenSliders(props: Props) {
  const current = slidingGivens(props.result);
  const names = useMemo(() => current, [current.join()]);
  return (
    <LongList class="sliders" items={names} first={4} step={8}>
      {(name) => (
        <li key={name}>
          <GivenSlider {...props} name={name} />
        </li>
      )}
    </LongList>
  );
}
