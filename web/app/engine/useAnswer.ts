import { useEffect, useRef, useState } from "preact/hooks";
import type { ErrorFields, Reading, Result } from "../../library/result.ts";
import { isBlank, type Question } from "../state/problem.ts";
import { queues } from "./queues.ts";

/** The last answer stays this many milliseconds, so that a quick one replaces it without a flicker. */
export const patience = 250;
/** Text is often wrong on its way to being right, so an error waits for a pause in the typing. */
const typingPause = 600;
/** A longer text is not echoed ahead of its answer, which would read it twice. */
const longestEcho = 10_000;

export interface Search {
  phase: "solving" | "stopped";
  reading: Reading | null;
  /** The last true partial result. */
  result: Result | null;
  share: number | null;
}

type Stage =
  | Search
  | { phase: "solved"; result: Result }
  | { phase: "refused"; error: ErrorFields }
  | { phase: "crashed" | "unavailable" };

export type Answer = Stage & { question: Question };

interface Run {
  /** Ends the search and shows what it had proved. */
  stop: () => void;
  cancel: () => void;
}

function startRun(question: Question, typed: boolean, show: (stage: Stage) => void): Run {
  const controller = new AbortController();
  const { signal } = controller;
  const errorsDue = performance.now() + (typed ? typingPause : 0);
  let search: Search = { phase: "solving", reading: null, result: null, share: null };
  let slow = false;
  const update = (news: Partial<Search>) => {
    search = { ...search, ...news };
    if (slow && !signal.aborted) show(search);
  };
  let timer = setTimeout(() => {
    slow = true;
    update({});
  }, patience);

  if (question.text.length <= longestEcho) {
    void queues.answer.ask("read", question, { signal }).then((outcome) => {
      if (outcome.kind === "done") update({ reading: outcome.output });
    });
  }
  const onProgress = (result: Result, share: number) => update({ result, share });
  void queues.answer.ask("solve", question, { signal, onProgress }).then((outcome) => {
    if (outcome.kind === "cancelled" || signal.aborted) return;
    clearTimeout(timer);
    if (outcome.kind === "done") show({ phase: "solved", result: outcome.output });
    else if (outcome.kind !== "refused") show({ phase: outcome.kind });
    else timer = setTimeout(show, errorsDue - performance.now(), { phase: "refused", error: outcome.error });
  });

  const cancel = () => {
    clearTimeout(timer);
    controller.abort();
  };
  const stop = () => {
    cancel();
    show({ ...search, phase: "stopped" });
  };
  return { stop, cancel };
}

/** Solves whenever the question changes. The answer may for a moment be that of an earlier question. */
export function useAnswer(question: Question, typed: boolean) {
  const [answer, setAnswer] = useState<Answer | null>(null);
  const [attempt, setAttempt] = useState(0);
  const run = useRef<Run | null>(null);
  useEffect(() => {
    if (isBlank(question.text)) return setAnswer(null);
    run.current = startRun(question, typed, (stage) => setAnswer({ ...stage, question }));
    return run.current.cancel;
  }, [question, attempt]);
  return { answer, stop: () => run.current?.stop(), retry: () => setAttempt(attempt + 1) };
}
