import { useEffect, useRef, useState } from "preact/hooks";
import type { Language } from "../../library/language.ts";
import type { Method, Result } from "../../library/result.ts";
import { classes } from "../common/classes.ts";
import { lazily } from "../common/lazily.tsx";
import { WhenNear } from "../common/WhenNear.tsx";
import { queues } from "../engine/queues.ts";
import type { Answer } from "../engine/useAnswer.ts";
import { hasPicture, hasTrialPicture } from "../pictures/hasPicture.ts";
import type { PictureProps } from "../pictures/pictureProps.ts";
import { slidingGivens } from "../sliders/slidingGivens.ts";
import { useSliding } from "../sliders/useSliding.ts";
import { useActions } from "../state/actions.ts";
import { useLanguage, useSay } from "../state/language.ts";
import type { Question } from "../state/problem.ts";
import { announcement } from "./announcement.ts";
import { Echo } from "./Echo.tsx";
import { Failure, Refusal } from "./Errors.tsx";
import { Findings } from "./Findings.tsx";
import { PictureSlot } from "./PictureSlot.tsx";
import { Progress, Stopped } from "./Progress.tsx";

const Picture = lazily(async () => (await import("../pictures/Picture.tsx")).Picture);
const GivenSliders = lazily(async () => (await import("../sliders/GivenSliders.tsx")).GivenSliders);
const Parameters = lazily(async () => (await import("../sliders/Parameters.tsx")).Parameters);
const WorkingView = lazily(async () => (await import("../working/WorkingView.tsx")).WorkingView);

interface Props {
  answer: Answer;
  method: Method | null;
  typed: boolean;
  onStop: () => void;
  onRetry: () => void;
}

/** A result with the solution that is chosen in it. The choice lasts while the text is the same. */
function useScene(
  question: Question,
  result: Result | null,
  language: Language,
  steady: boolean,
): PictureProps | null {
  const [choice, setChoice] = useState<{ text: string; count: number; index: number | null } | null>(null);
  if (!result) return null;
  const { text, options } = question;
  const count = result.solutions.length;
  return {
    text,
    options,
    result,
    language,
    steady,
    selected: choice?.text === text && choice.count === count ? choice.index : null,
    onSelect: (index) => setChoice({ text, count, index }),
    ask: queues.picture.ask,
  };
}

export function AnswerView({ answer, method, typed, onStop, onRetry }: Props) {
  const say = useSay();
  const language = useLanguage();
  const { announce } = useActions();
  const { phase, question } = answer;
  const result = "result" in answer ? answer.result : null;
  const reading = result ?? ("reading" in answer ? answer.reading : null);
  const [sliding, onSlide] = useSliding();
  const scene = useScene(question, result, language, sliding);
  // A slider must outlast an answer that is slow to come, or it would slip from the hand.
  const slid = useRef<{ question: Question; result: Result } | null>(null);
  if (result || !sliding)
    slid.current = result && slidingGivens(result).length > 0 ? { question, result } : null;

  useEffect(() => {
    announce(announcement(answer, language));
    return () => announce("");
  }, [answer, language, announce]);

  const illustrated = result !== null && (hasPicture(result) || hasTrialPicture(result));
  return (
    <div class={classes({ reply: true, illustrated })}>
      <section class="answer" aria-label="Solutions" aria-busy={phase === "solving"}>
        <h2 class="unseen">{say("Answer", "Réponse")}</h2>
        {answer.phase === "refused" && <Refusal error={answer.error} text={question.text} />}
        {(phase === "crashed" || phase === "unavailable") && <Failure kind={phase} onRetry={onRetry} />}
        {"result" in answer && <Echo reading={reading} />}
        {slid.current && <GivenSliders {...slid.current} onSlide={onSlide} />}
        {answer.phase === "solving" && <Progress share={answer.share} onStop={onStop} />}
        {phase === "stopped" && <Stopped kept={result !== null} onRetry={onRetry} />}
        {scene && <Findings {...scene} final={phase === "solved"} />}
        {scene && scene.result.cases.length > 0 && (
          <Parameters key={scene.result.parameters.join()} {...scene} />
        )}
      </section>
      {scene && hasPicture(scene.result) && (
        <PictureSlot>
          {phase !== "solving" && (
            <WhenNear now={typed}>
              <Picture {...scene} />
            </WhenNear>
          )}
        </PictureSlot>
      )}
      {scene && phase === "solved" && (
        <WhenNear now={typed || method !== null}>
          <WorkingView scene={scene} question={question} method={method} typed={typed} />
        </WhenNear>
      )}
    </div>
  );
}
