import { useEffect, useRef } from "preact/hooks";
import type { Answer } from "../engine/useAnswer.ts";
import { recent } from "./recent.ts";
import type { ProblemStore } from "./useProblem.ts";

/** How long an answer must stand, in milliseconds, before its problem counts as meant. */
const pause = 1200;

/**
 * A problem that reads without error becomes a stop for Back and Forward, and enters the history, when its
 * answer has stood for a while or the returned function says that the writer has finished with it.
 */
export function useSettling(store: ProblemStore, current: Answer | null): () => void {
  const solved = current?.phase === "solved" || current?.phase === "stopped";
  const latest = useRef(current);
  latest.current = current;

  function settle() {
    if (!latest.current || latest.current.phase === "refused") return store.flush();
    store.settle();
    recent.add(store.state.problem);
  }

  useEffect(() => {
    if (!solved) return;
    if (!store.state.typed) return settle();
    const timer = setTimeout(settle, pause);
    return () => clearTimeout(timer);
  }, [current, solved]);
  return settle;
}
