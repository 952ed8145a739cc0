import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Language } from "../../library/language.ts";
import { lazily } from "../common/lazily.tsx";
import { compileEngine } from "../engine/queues.ts";
import { canRunEngine } from "../engine/support.ts";
import { useAnswer } from "../engine/useAnswer.ts";
import { Gallery } from "../help/Gallery.tsx";
import { type Actions, ActionsContext } from "../state/actions.ts";
import { useOffline } from "../state/offline.ts";
import { isBlank, settingsOf } from "../state/problem.ts";
import { useProblem } from "../state/useProblem.ts";
import { useSettling } from "../state/useSettling.ts";
import { type DialogName, Dialogs } from "./Dialogs.tsx";
import { EquationBox } from "./EquationBox.tsx";
import { Header } from "./Header.tsx";
import { useMessages } from "./messages.tsx";
import { LinkNotices, UnsupportedNotice, UpdateNotice } from "./Notices.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { useFiles } from "./useFiles.tsx";

const AnswerView = lazily(async () => (await import("../answer/AnswerView.tsx")).AnswerView);
const supported = canRunEngine();

/** After an answer, its picture and its working get this many milliseconds of the network to themselves. */
const headStart = 1000;

/** Fetches what the first answer needs. It turns true for good once that is over, and nobody waits for an answer. */
function useWarmUp(isAwaited: boolean): boolean {
  const [warm, setWarm] = useState(false);
  const [idle, setIdle] = useState(!isAwaited);
  useEffect(() => {
    if (supported) void Promise.allSettled([compileEngine(), AnswerView.preload()]).then(() => setWarm(true));
  }, []);
  useEffect(() => {
    if (isAwaited) return;
    const timer = setTimeout(setIdle, headStart, true);
    return () => clearTimeout(timer);
  }, [isAwaited]);
  return warm && idle;
}

export function Page({ onLanguage }: { onLanguage: (language: Language) => void }) {
  const [{ problem, faults, typed }, store] = useProblem();
  const { text, digits, terms, complex, effort, names } = problem;
  const question = useMemo(
    () => ({ text: supported ? text : "", options: settingsOf(problem) }),
    [text, digits, terms, complex, effort, names, problem.for],
  );
  const { answer, stop, retry } = useAnswer(question, typed);
  const current = answer?.question === question ? answer : null;
  const settle = useSettling(store, current);
  const update = useOffline(
    useWarmUp(!isBlank(text) && (!answer || (answer.phase === "solving" && !answer.result))),
  );
  const [dialog, setDialog] = useState<DialogName | null>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  const { notify, announce, messages } = useMessages();

  const actions = useMemo<Actions>(
    () => ({
      notify,
      announce,
      adjust: (part) => store.adjust(part),
      rewrite: (next) => store.type(next),
      open(next) {
        document.querySelector("dialog")?.close();
        store.open(next);
        // Focus would bring up a phone's keyboard over the answer.
        if (!matchMedia("(pointer: coarse)").matches) box.current?.focus();
        scrollTo(0, 0);
      },
      pointAt(start, end) {
        box.current?.focus();
        box.current?.setSelectionRange(start, end);
      },
    }),
    [store, notify, announce],
  );
  const files = useFiles(text, (content) =>
    actions.open({ ...store.state.problem, text: content, method: null }),
  );

  useEffect(() => {
    document.title = isBlank(text) ? "Racine" : `${text.slice(0, 80)} – Racine`;
  }, [text]);

  return (
    <ActionsContext.Provider value={actions}>
      <Header onOpen={setDialog} onLanguage={onLanguage} />
      <main>
        {!supported && <UnsupportedNotice />}
        <EquationBox
          box={box}
          text={text}
          error={current?.phase === "refused" ? current.error : null}
          onType={(next) => store.type(next)}
          onSettle={settle}
        />
        <Toolbar
          problem={problem}
          exportable={Boolean(answer && "result" in answer && answer.result)}
          onExport={() => setDialog("export")}
          onFile={files.read}
        />
        <LinkNotices faults={faults} onDismiss={(fault) => store.dismiss(fault)} />
        {files.view}
        {answer && (
          <AnswerView answer={answer} method={problem.method} typed={typed} onStop={stop} onRetry={retry} />
        )}
        {isBlank(text) && !answer && <Gallery level={2} />}
        {update && <UpdateNotice onAccept={update} />}
      </main>
      <Dialogs name={dialog} answer={answer} method={problem.method} onClose={() => setDialog(null)} />
      {messages}
    </ActionsContext.Provider>
  );
}
