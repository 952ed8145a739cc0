import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { ErrorFields } from "../../library/result.ts";
import { Icon } from "../common/Icon.tsx";
import { verbatim } from "../common/verbatim.ts";
import { useLanguage, useSay } from "../state/language.ts";
import { useAid } from "./aids/useAid.ts";
import { Keys } from "./Keys.tsx";

/** A browser takes seconds to lay out megabytes in a text box, so past this only the start is shown. */
const longestEditable = 30_000;
const previewLength = 300;

interface Props {
  box: RefObject<HTMLTextAreaElement | null>;
  text: string;
  error: ErrorFields | null;
  onType: (text: string) => void;
  /** The writer has finished with the present text. */
  onSettle: () => void;
}

/** An unseen copy of the text, which gives the box its height and carries the mark of an error. */
function Mirror({ text, error }: Pick<Props, "text" | "error">) {
  const { start, end } =
    error && (error.end > 0 || error.start > 0) ? error : { start: text.length, end: -1 };
  return (
    <div class="mirror" aria-hidden="true">
      {text.slice(0, start)}
      {end >= 0 && <mark>{text.slice(start, end)}</mark>}
      {end >= 0 && text.slice(end)}
      {"\u200b"}
    </div>
  );
}

function LongTextNote({ length, onEdit }: { length: number; onEdit: () => void }) {
  const say = useSay();
  const count = length.toLocaleString(useLanguage());
  return (
    <p class="remark long-text">
      {say(
        `All ${count} characters are read; only the first are shown.`,
        `Les ${count} caractères sont tous lus ; seuls les premiers sont affichés.`,
      )}{" "}
      <button type="button" class="link" onClick={onEdit}>
        {say("Edit the whole text", "Modifier tout le texte")}
      </button>
    </p>
  );
}

/** Whether one character was typed or rubbed out, as against a paste, an Undo or a composition under way. */
function isKeystroke({ inputType, data, isComposing }: InputEvent): boolean {
  if (isComposing) return false;
  return inputType === "insertText" ? data?.length === 1 : inputType === "deleteContentBackward";
}

export function EquationBox({ box, text, error, onType, onSettle }: Props) {
  const say = useSay();
  const [editsLong, setEditsLong] = useState(false);
  const [touched, setTouched] = useState(false);
  const [typedAt, setTypedAt] = useState<number | null>(null);
  const marks = useAid(touched || typedAt !== null, () => import("./aids/BracketMarks.tsx"));
  const names = useAid(typedAt !== null, () => import("./aids/Suggestions.tsx"));
  const abridged = text.length > longestEditable && !editsLong;
  const shown = abridged ? `${text.slice(0, previewLength)}…` : text;
  if (editsLong && text.length <= longestEditable) setEditsLong(false);
  useLayoutEffect(() => {
    box.current?.setSelectionRange(shown.length, shown.length);
    if (text === "" || !matchMedia("(pointer: coarse)").matches) box.current?.focus({ preventScroll: true });
  }, []);

  function beforeInput({ selectionStart, selectionEnd, value }: HTMLTextAreaElement, inputType: string) {
    const replacesAll = selectionStart === 0 && selectionEnd === value.length;
    if (value !== "" && (replacesAll || inputType === "insertLineBreak")) onSettle();
  }

  function input(event: InputEvent, { selectionEnd, value }: HTMLTextAreaElement) {
    setTypedAt(isKeystroke(event) ? selectionEnd : null);
    onType(value);
  }

  function paste(event: ClipboardEvent, { selectionStart, selectionEnd }: HTMLTextAreaElement) {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (abridged || pasted.length <= longestEditable) return;
    event.preventDefault();
    onType(text.slice(0, selectionStart) + pasted + text.slice(selectionEnd));
  }

  function clear() {
    onSettle();
    onType("");
    box.current?.focus();
  }

  return (
    <div class="entry">
      <div class={error ? "text-box invalid" : "text-box"}>
        <div class="box-text">
          <Mirror text={shown} error={abridged ? null : error} />
          {marks && box.current && !abridged && <marks.BracketMarks box={box.current} text={text} />}
          <textarea
            ref={box}
            value={shown}
            rows={1}
            readOnly={abridged}
            aria-label={say("Equation", "Équation")}
            aria-invalid={error !== null}
            aria-describedby={error ? "error" : undefined}
            placeholder={say("Type an equation", "Tapez une équation")}
            {...verbatim}
            onBeforeInput={(event) => beforeInput(event.currentTarget, event.inputType)}
            onInput={(event) => input(event, event.currentTarget)}
            onKeyDown={() => setTouched(true)}
            onPointerDown={() => setTouched(true)}
            onPaste={(event) => paste(event, event.currentTarget)}
            onBlur={onSettle}
          />
        </div>
        {text !== "" && (
          <button type="button" class="tool" aria-label={say("Erase", "Effacer")} onClick={clear}>
            <Icon name="close" />
          </button>
        )}
      </div>
      {abridged ? (
        <LongTextNote length={text.length} onEdit={() => setEditsLong(true)} />
      ) : (
        <Keys box={box} />
      )}
      {names && box.current && (
        <names.Suggestions
          box={box.current}
          text={shown}
          typedAt={typedAt}
          onClose={() => setTypedAt(null)}
        />
      )}
    </div>
  );
}
