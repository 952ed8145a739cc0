import type { ComponentChildren } from "preact";
import { useCallback, useState } from "preact/hooks";
import { Chunks } from "../common/Chunks.tsx";
import { useLanguage, useSay } from "../state/language.ts";

interface Props {
  items: string[];
  /** Draws the items from `start` up to `end`. */
  draw: (items: string[], start: number, end: number) => ComponentChildren;
  /** How many items stay in view at each end. Fewer than twice as many in all are not folded. */
  head: number;
  tail: number;
  /** What the button counts, in the plural, and how many of them some items hold. */
  unit: string;
  count?: (items: string[]) => number;
}

/** Once open, this many items make a paragraph: the browser then lays out each alone. */
const paragraph = 200;

/** A long sequence, folded in the middle until a click opens it. */
export function Folded({ items, draw, head, tail, unit, count = (some) => some.length }: Props) {
  const say = useSay();
  const language = useLanguage();
  const [opened, setOpened] = useState<string[] | null>(null);
  const drawOpen = useCallback<Props["draw"]>(
    (all, start, end) => (
      <span class={all.length > paragraph ? "stretch" : undefined}>{draw(all, start, end)}</span>
    ),
    [draw],
  );
  if (items.length <= 2 * (head + tail)) return <>{draw(items, 0, items.length)}</>;
  const open = opened === items;
  const hidden = count(items.slice(head, items.length - tail)).toLocaleString(language);
  // One button serves both states, so that the focus stays on it.
  return (
    <>
      {open ? (
        <Chunks subject={items} length={items.length} size={paragraph} draw={drawOpen} />
      ) : (
        draw(items, 0, head)
      )}
      <button type="button" class="fold" aria-expanded={open} onClick={() => setOpened(open ? null : items)}>
        {open ? say("fold", "replier") : `… ${hidden} ${unit} …`}
      </button>
      {!open && draw(items, items.length - tail, items.length)}
    </>
  );
}
