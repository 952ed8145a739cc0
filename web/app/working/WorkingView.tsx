import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { translateError } from "../../library/messages/translate.ts";
import { methodName, methodTitle } from "../../library/messages/wording.ts";
import type { Method } from "../../library/result.ts";
import { presentWorking } from "../../library/working/present.ts";
import { Scroller } from "../common/Scroller.tsx";
import { useWorking } from "../engine/useWorking.ts";
import { papers } from "../help/examples.ts";
import { Citation, PaperExamples } from "../help/Gallery.tsx";
import type { PictureProps } from "../pictures/pictureProps.ts";
import { useActions } from "../state/actions.ts";
import { useLanguage, useSay } from "../state/language.ts";
import type { Question } from "../state/problem.ts";
import { Blocks } from "./Blocks.tsx";
import { KeyedTableContext, keyedTable } from "./keyedTable.ts";
import { SceneContext } from "./scene.ts";
import { tabsOf } from "./tabs.ts";
import { useWideTables } from "./useWideTables.ts";

function Tabs({ tabs, open }: { tabs: Method[]; open: Method }) {
  const say = useSay();
  const language = useLanguage();
  const { adjust } = useActions();
  const list = useRef<HTMLDivElement>(null);
  // Not `scrollIntoView`, which would also pull the page down to the working.
  useLayoutEffect(() => {
    const frame = list.current?.parentElement;
    const tab = document.getElementById(`tab-${open}`);
    if (frame && tab) frame.scrollLeft = tab.offsetLeft - (frame.clientWidth - tab.offsetWidth) / 2;
  }, [open, language]);
  function move(event: KeyboardEvent) {
    const index = tabs.indexOf(open);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const method = tabs[(target + tabs.length) % tabs.length];
    adjust({ method });
    document.getElementById(`tab-${method}`)?.focus();
  }
  return (
    <Scroller>
      <div ref={list} class="tabs" role="tablist" aria-label={say("Method", "Méthode")} onKeyDown={move}>
        {tabs.map((method) => (
          <button
            key={method}
            type="button"
            role="tab"
            id={`tab-${method}`}
            aria-selected={method === open}
            aria-controls="steps"
            tabIndex={method === open ? 0 : -1}
            onClick={() => adjust({ method })}
          >
            {methodName(method, language)}
          </button>
        ))}
      </div>
    </Scroller>
  );
}

const usePaper = (method: Method) => papers(useSay()).find((paper) => paper.method === method);

function Title({ method }: { method: Method }) {
  return (
    <h3 class="method-title">
      {methodTitle(method, useLanguage())} <span>{usePaper(method)?.year}</span>
    </h3>
  );
}

function Provenance({ method }: { method: Method }) {
  const say = useSay();
  const paper = usePaper(method);
  if (!paper) return null;
  return (
    <div class="provenance screen-only">
      <h4 class="rubric">{say("The author and the paper", "L’auteur et le mémoire")}</h4>
      <p>{paper.story}</p>
      <Citation paper={paper} />
      <PaperExamples paper={paper} />
    </div>
  );
}

function Steps({ question, method }: { question: Question; method: Method }) {
  const say = useSay();
  const language = useLanguage();
  const outcome = useWorking(question, method);
  const blocks = useMemo(
    () => (outcome?.kind === "done" ? presentWorking(outcome.output, language) : null),
    [outcome, language],
  );
  if (blocks) {
    return (
      <>
        <div class="flow steps">
          <KeyedTableContext.Provider value={keyedTable(blocks)}>
            <Blocks blocks={blocks} level={4} />
          </KeyedTableContext.Provider>
        </div>
        <Provenance method={method} />
      </>
    );
  }
  if (outcome === null)
    return <p class="remark awaited">{say("Writing out the steps…", "Rédaction des étapes…")}</p>;
  return (
    <p role="alert">
      {outcome.kind === "refused"
        ? translateError(outcome.error, language).message
        : say(
            "The steps could not be worked out. The answer stands.",
            "Les étapes n’ont pas pu être calculées. La réponse reste valable.",
          )}
    </p>
  );
}

interface Props {
  scene: PictureProps;
  question: Question;
  method: Method | null;
  typed: boolean;
}

export function WorkingView({ scene, question, method, typed }: Props) {
  const say = useSay();
  const { adjust } = useActions();
  const { tabs, open } = tabsOf(scene.result, method, typed);
  const leftOver = method !== null && method !== open;
  useEffect(() => {
    if (leftOver) adjust({ method: null });
  }, [leftOver, adjust]);
  const section = useWideTables(open !== null);
  if (open === null) return null;
  return (
    <section ref={section} class="working" aria-labelledby="working-title">
      <h2 class="rubric" id="working-title">
        {say("Working", "Démarche")}
      </h2>
      <Tabs tabs={tabs} open={open} />
      <div role="tabpanel" id="steps" aria-labelledby={`tab-${open}`}>
        <Title method={open} />
        <SceneContext.Provider value={scene}>
          <Steps key={open} question={question} method={open} />
        </SceneContext.Provider>
      </div>
    </section>
  );
}
