import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

/** By then it is drawn wherever it lies, for a screen reader, a search of the page or the printer. */
const longestWait = 2500;
let hasWaited = false;

/**
 * On a first visit, what lies well below the screen is not fetched or drawn until the reader comes near, so
 * that a slow phone has the answer first and stays responsive. What is in sight follows one frame later.
 */
export function WhenNear({ now, children }: { now: boolean; children: ComponentChildren }) {
  const place = useRef<HTMLDivElement>(null);
  const [near, setNear] = useState(hasWaited);
  hasWaited ||= now;
  useEffect(() => {
    if (!place.current) return;
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setNear(true),
      // What the reader has already scrolled past counts as near.
      { rootMargin: "100000px 0px 100px" },
    );
    observer.observe(place.current);
    const timer = setTimeout(() => {
      hasWaited = true;
      setNear(true);
    }, longestWait);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }, [near]);
  return near || hasWaited ? children : <div ref={place} />;
}
