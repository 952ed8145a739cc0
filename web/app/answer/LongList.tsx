import type { ComponentChildren } from "preact";
import { useContext, useState } from "preact/hooks";
import { PrintingContext, useGradually } from "../common/gradual.ts";
import { Icon } from "../common/Icon.tsx";
import { useSay } from "../state/language.ts";

interface Props<Item> {
  class: string;
  items: Item[];
  /** How many are shown at first. A list less than twice as long is shown whole. */
  first: number;
  /** How many can be drawn without holding up the page. */
  step: number;
  /** An index that is in view even when the list is cut short. */
  pinned?: number | null;
  /** Draws a keyed `li`. */
  children: (item: Item, index: number) => ComponentChildren;
}

export function LongList<Item>({ items, first, step, pinned = null, children, ...attributes }: Props<Item>) {
  const say = useSay();
  const [opened, setOpened] = useState<Item[] | null>(null);
  const long = items.length > 2 * first;
  const whole = useContext(PrintingContext) || !long || opened === items;
  const drawn = useGradually(items, whole ? items.length : first, step);
  const indices = Array.from({ length: drawn }, (_, index) => index);
  if (pinned !== null && pinned >= drawn) indices.push(pinned);
  return (
    <>
      <ol {...attributes}>{indices.map((index) => children(items[index], index))}</ol>
      {long && (
        <button
          type="button"
          class="tool more"
          aria-expanded={whole}
          onClick={() => setOpened(whole ? null : items)}
        >
          {whole
            ? say(`Show only the first ${first}`, `N’afficher que les ${first} premières`)
            : say(`Show all ${items.length}`, `Afficher les ${items.length}`)}
          <Icon name="chevron" />
        </button>
      )}
    </>
  );
}
