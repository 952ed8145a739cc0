import { useEffect, useState } from "preact/hooks";
import type { Method } from "../../library/result.ts";
import type { Working } from "../../library/types/working.ts";
import type { Question } from "../state/problem.ts";
import type { Outcome } from "./protocol.ts";
import { queues } from "./queues.ts";
import { patience } from "./useAnswer.ts";

/** One method's steps; null while they are slow to come. */
export function useWorking(question: Question, method: Method | null): Outcome<Working> | null {
  const [outcome, setOutcome] = useState<Outcome<Working> | null>(null);
  useEffect(() => {
    if (method === null) return;
    const controller = new AbortController();
    const timer = setTimeout(setOutcome, patience, null);
    void queues.working
      .ask("explain", { ...question, method }, { signal: controller.signal })
      .then((next) => {
        clearTimeout(timer);
        if (!controller.signal.aborted) setOutcome(next);
      });
    return () => controller.abort();
  }, [question, method]);
  return outcome;
}
