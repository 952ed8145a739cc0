import "./brackets.css";
import { useLayoutEffect, useState } from "preact/hooks";
import { bracketsAt } from "./brackets.ts";
import { watchCaret } from "./caret.ts";

/** Each move of the caret lays the text out again, which would be felt on a longer one. */
const longestMarked = 10_000;

/** A second unseen copy of the text, which wraps and scrolls with it, and marks the brackets at the caret. */
export function BracketMarks({ box, text }: { box: HTMLTextAreaElement; text: string }) {
  const [caret, setCaret] = useState<number | null>(null);
  useLayoutEffect(() => (text.length > longestMarked ? setCaret(null) : watchCaret(box, setCaret)), [text]);
  const places = caret === null || text.length > longestMarked ? [] : bracketsAt(text, caret);
  if (places.length === 0) return null;
  return (
    <div class="mirror" aria-hidden="true">
      {text.slice(0, places[0])}
      {places.map((place, index) => (
        <>
          <span class={places.length === 2 ? "bracket" : "bracket unmatched"}>{text[place]}</span>
          {text.slice(place + 1, places[index + 1])}
        </>
      ))}
    </div>
  );
}
