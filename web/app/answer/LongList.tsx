import type { ComponentChildren } from "preact";
import { useContext, useState } from "preact/hooks";
import { PrintingContext, useGradually } from "../common/gradual.ts";
import { Icon } from "../common/Icon.tsx";
import { useSay } from "../state/language.ts";

interface Length {
  /** How many are shown at first. A list less than twice as long is shown whole. */
  first: number;
  /** How many can be drawn without holding up the page. */
  step: number;
}

/** How many of the items to draw now, and the button that opens them all if they are cut short. */
function useShortened(items: unknown[], { first, step }: Length, noun = ""): [number, ComponentChildren] {
  const say = useSay();
  const [opened, setOpened] = useState<unknown[] | null>(null);
  const long = items.length > 2 * first;
  const whole = useContext(PrintingContext) || !long || opened === items;
  return [
    useGradually(items, whole ? items.length : first, step),
    long && (
      <button
        type="button"
        class="tool more"
        aria-expanded={whole}
        onClick={() => setOpened(whole ? null : items)}
      >
        {whole
          ? say(`Show only the first ${first}`, `N’afficher que les ${first} premières`)
          : say(`Show all ${items.length}`, `Afficher les ${items.length}`)}
        {noun}
        <Icon name="chevron" />
      </button>
    ),
  ];
}

interface Props<Item> extends Length {
  class: string;
  items: Item[];
  /** An index that is in view even when the list is cut short. */
  pinned?: number | null;
  /** Draws a keyed `li`. */
  children: (item: Item, index: number) => ComponentChildren;
}

export function LongList<Item>({ items, first, step, pinned = null, children, ...attributes }: Props<Item>) {
  const [drawn, button] = useShortened(items, { first, step });
  const indices = Array.from({ length: drawn }, (_, index) => index);
  if (pinned !== null && pinned >= drawn) indices.push(pinned);
  return (
    <>
      <ol {...attributes}>{indices.map((index) => children(items[index], index))}</ol>
      {button}
    </>
  );
}

interface PerUnknownProps<Item> {
  /** The values of a solution, or the sides of a box. The list stays open while this is the same array. */
  entries: [name: string, item: Item][];
  step: number;
  children: (name: string, item: Item, index: number) => ComponentChildren;
}

/** Something for each unknown: of a large system, for only the first few until a click. */
export function PerUnknown<Item>({ entries, step, children }: PerUnknownProps<Item>) {
  const [drawn, button] = useShortened(entries, { first: 10, step }, useSay()(" unknowns", " inconnues"));
  return (
    <>
      {entries.slice(0, drawn).map(([name, item], index) => children(name, item, index))}
      {button}
    </>
  );
}
