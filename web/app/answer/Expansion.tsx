import { useState } from "preact/hooks";
import type { ContinuedFraction, Value } from "../../library/result.ts";
import { Icon } from "../common/Icon.tsx";
import { lazily } from "../common/lazily.tsx";
import { useSay } from "../state/language.ts";
import { Brackets } from "./Brackets.tsx";

const NestedFraction = lazily(async () => (await import("./NestedFraction.tsx")).NestedFraction);

/** The continued fraction, if it is worth showing: a whole number is its own. */
export function expansionOf({ continuedFraction: fraction }: Value): ContinuedFraction | null {
  return fraction && fraction.terms.length > (fraction.finite ? 1 : 0) ? fraction : null;
}

interface Props {
  fraction: ContinuedFraction;
  startsOpen?: boolean;
}

/** A continued fraction on one line, under its name. A click opens its nested form and its convergents. */
export function Expansion({ fraction, startsOpen = false }: Props) {
  const name = useSay()("Continued fraction", "Fraction continue");
  const [open, setOpen] = useState(startsOpen);
  function toggleByClick({ target }: MouseEvent) {
    const onButton = target instanceof Element && target.closest("button");
    if (!onButton && getSelection()?.isCollapsed) setOpen(!open);
  }
  return (
    <>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: its button does the same by keyboard */}
      <p class="expansion" onClick={toggleByClick}>
        <button
          type="button"
          class="opener"
          aria-label={name}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <Icon name="chevron" />
          <span>{name}</span>
        </button>{" "}
        <span class="terms">
          <Brackets fraction={fraction} />
        </span>
      </p>
      {open && <NestedFraction fraction={fraction} />}
    </>
  );
}
