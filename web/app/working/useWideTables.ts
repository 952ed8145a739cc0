import { useEffect, useRef } from "preact/hooks";

/** On the rail itself: a change on the reply would restyle every solution. */
function endRail(reply: HTMLElement, length: string | null): void {
  reply.querySelector<HTMLElement>(".picture-rail")?.style.setProperty("--rail-length", length);
}

/** Marks the tables that overflow their column below the picture's first place, and ends its rail at the first. */
function spreadTables(working: HTMLElement, reply: HTMLElement): void {
  const top = reply.getBoundingClientRect().top;
  const right = working.getBoundingClientRect().right;
  const beside = reply.getBoundingClientRect().right > right;
  const pictureHeight = Number.parseFloat(getComputedStyle(reply).minHeight);
  const tables = Array.from(working.querySelectorAll(".tableau"), (figure) => {
    const place = figure.getBoundingClientRect();
    const overflows = place.left + (figure.querySelector("table")?.offsetWidth ?? 0) > right + 1;
    const depth = place.top - top;
    return { figure, depth, spread: beside && overflows && depth > pictureHeight };
  });
  for (const { figure, spread } of tables) figure.toggleAttribute("data-spread", spread);
  const first = tables.find(({ spread }) => spread);
  endRail(reply, first ? `${first.depth}px` : null);
}

/** Lets wide tables take the picture's column too. The ref is for the working, a child of the reply. */
export function useWideTables(shown: boolean) {
  const working = useRef<HTMLElement>(null);
  useEffect(() => {
    const element = working.current;
    const reply = element?.parentElement;
    if (!element || !reply) return;
    let frame = 0;
    // A frame later, since spreading a table may itself change the size that is observed.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => spreadTables(element, reply));
    });
    observer.observe(reply);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      endRail(reply, null);
    };
  }, [shown]);
  return working;
}
