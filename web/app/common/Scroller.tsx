import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** Lets something too wide scroll sideways. It is a stop for the Tab key only while it overflows. */
export function Scroller({ children }: { children: ComponentChildren }) {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = frame.current;
    if (!element?.firstElementChild) return;
    const observer = new ResizeObserver(() => {
      if (element.scrollWidth > element.clientWidth) element.tabIndex = 0;
      else element.removeAttribute("tabindex");
    });
    observer.observe(element);
    observer.observe(element.firstElementChild);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="scroller" ref={frame}>
      {children}
    </div>
  );
}
