import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "./classes.ts";

/** Marks the sides that hide something, and makes it a stop for the Tab key only while there is one. */
function markOverflow(frame: HTMLElement): void {
  const spare = frame.scrollWidth - frame.clientWidth;
  if (spare > 0) {
    frame.tabIndex = 0;
    frame.dataset.more = classes({ left: frame.scrollLeft > 1, right: frame.scrollLeft < spare - 1 }) ?? "";
  } else {
    frame.removeAttribute("tabindex");
    delete frame.dataset.more;
  }
}

/** Lets something too wide scroll sideways. */
export function Scroller({ children }: { children: ComponentChildren }) {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element?.firstElementChild) return;
    // Until it is measured, it may overflow.
    element.tabIndex = 0;
    const observer = new ResizeObserver(() => markOverflow(element));
    observer.observe(element);
    observer.observe(element.firstElementChild);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="scroller" ref={frame} onScroll={(event) => markOverflow(event.currentTarget)}>
      {children}
    </div>
  );
}
