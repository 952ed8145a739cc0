import type { RefObject } from "preact";
import { useSay } from "../state/language.ts";
import { insert } from "./insert.ts";

const signs = [..."^/()|√π=<>;"];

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
