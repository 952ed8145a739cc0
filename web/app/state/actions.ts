import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Problem } from "./problem.ts";

/** What any part of the page may ask of the whole. */
export interface Actions {
  /** Goes to another problem. */
  open: (problem: Problem) => void;
  /** Changes the options or the tab of this one. */
  adjust: (part: Partial<Problem>) => void;
  /** Changes the text, as typing does. */
  rewrite: (text: string) => void;
  /** Shows a passing message. */
  notify: (message: string) => void;
  /** Tells a screen reader. */
  announce: (message: string) => void;
  /** Selects part of the text in the box. */
  pointAt: (start: number, end: number) => void;
}

export const ActionsContext = createContext<Actions | null>(null);

export function useActions(): Actions {
  const actions = useContext(ActionsContext);
  if (!actions) throw new Error("The page's actions are used outside the page.");
  return actions;
}
