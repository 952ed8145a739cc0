import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";

/** True while the page is printed: paper has no "show more", and cannot wait. */
export const PrintingContext = createContext(false);

export function usePrintingState(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    addEventListener("beforeprint", () => setPrinting(true));
    addEventListener("afterprint", () => setPrinting(false));
  }, []);
  return printing;
}

/**
 * How much of something large to draw: at most `step` more after each frame, up to `total`, so that the page
 * keeps answering. The portions grow from `first`, since code and fonts start cold. It starts again when `subject` changes.
 */
export function useGradually(subject: unknown, total: number, step: number, first = step): number {
  const after = (drawn: number) => drawn + Math.ceil(Math.min(step, first + drawn / 16));
  const [grown, setGrown] = useState({ subject, amount: after(0) });
  const amount = Math.min(total, grown.subject === subject ? grown.amount : after(0));
  useEffect(() => {
    if (amount >= total) return;
    const timer = setTimeout(setGrown, 0, { subject, amount: after(amount) });
    return () => clearTimeout(timer);
  }, [subject, amount, total, step]);
  return useContext(PrintingContext) ? total : amount;
}
