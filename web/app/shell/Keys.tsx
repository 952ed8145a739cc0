import type { RefObject } from "preact";
import { useSay } from "../state/language.ts";

const signs = ["^", "(", ")", "=", ";", "√", "π"];

function insert(box: HTMLTextAreaElement, sign: string): void {
  box.focus();
  // Only the editing command keeps the browser's Undo.
  if (document.execCommand("insertText", false, sign)) return;
  box.setRangeText(sign, box.selectionStart, box.selectionEnd, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

/** The signs that a phone's keyboard hides. Pressing one leaves the focus, and so the keyboard, in place. */
export function Keys({ box }: { box: RefObject<HTMLTextAreaElement | null> }) {
  const say = useSay();
  return (
    <fieldset class="keys" aria-label={say("Signs", "Signes")}>
      {signs.map((sign) => (
        <button
          key={sign}
          type="button"
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => box.current && insert(box.current, sign)}
        >
          {sign}
        </button>
      ))}
    </fieldset>
  );
}
