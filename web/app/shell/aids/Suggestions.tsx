import "./suggestions.css";
import { useLayoutEffect, useState } from "preact/hooks";
import { useSay } from "../../state/language.ts";
import { insert } from "../insert.ts";
import { caretOf, watchCaret } from "./caret.ts";
import { completionsAt } from "./completions.ts";

const listId = "suggestions";
const optionId = (index: number) => `suggestion-${index}`;
const steps: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

interface Props {
  box: HTMLTextAreaElement;
  text: string;
  /** Where the last keystroke left the caret; null once anything else has happened. */
  typedAt: number | null;
  onClose: () => void;
}

function useAttribute(element: Element, name: string, value: string | null): void {
  useLayoutEffect(() => {
    if (value !== null) element.setAttribute(name, value);
    return () => element.removeAttribute(name);
  }, [value]);
}

function List({ box, text, caret, onClose }: Omit<Props, "typedAt"> & { caret: number }) {
  const say = useSay();
  const { typed, offered } = completionsAt(text, caret);
  const [chosen, setChosen] = useState<number | null>(null);

  function take(index: number) {
    // Moving the caret away and back ends the run of typing, so Undo takes back the completion alone.
    box.setSelectionRange(caret - 1, caret - 1);
    box.setSelectionRange(caret, text[caret] === "(" ? caret + 1 : caret);
    insert(box, `${offered[index].name.slice(typed.length)}(`);
    onClose();
  }

  /** What a key does here. Until ↓ has entered the list, only it, Tab and Escape do anything. */
  function actionOf(key: string): (() => void) | null {
    if (key === "Escape") return onClose;
    if (key === "Tab") return () => take(chosen ?? 0);
    if (chosen === null) return key === "ArrowDown" ? () => setChosen(0) : null;
    if (key === "Enter") return () => take(chosen);
    const next = chosen + steps[key];
    return next in offered ? () => setChosen(next) : null;
  }

  function press(event: KeyboardEvent) {
    const plain = !(event.isComposing || event.shiftKey || event.ctrlKey || event.altKey || event.metaKey);
    const action = plain && caretOf(box) === caret && actionOf(event.key);
    if (!action) return;
    event.preventDefault();
    action();
  }

  useLayoutEffect(() => {
    box.addEventListener("keydown", press);
    return () => box.removeEventListener("keydown", press);
  });
  useLayoutEffect(() => watchCaret(box, (now) => now === caret || onClose()), []);
  useAttribute(box, "aria-controls", listId);
  useAttribute(box, "aria-activedescendant", chosen === null ? null : optionId(chosen));

  return (
    <div
      class="suggestions"
      id={listId}
      role="listbox"
      aria-label={say("Functions", "Fonctions")}
      onMouseDown={(event) => event.preventDefault()}
    >
      {offered.map(({ name, takes }, index) => (
        <button
          key={name}
          id={optionId(index)}
          type="button"
          role="option"
          tabIndex={-1}
          aria-selected={index === chosen}
          onClick={() => take(index)}
        >
          <b>{typed}</b>
          {name.slice(typed.length)}
          <span class="takes">({takes})</span>
          {index === (chosen ?? 0) && (
            <span class="key" aria-hidden="true">
              Tab
            </span>
          )}
        </button>
      ))}
    </div>
  );
}

/** The functions whose names begin as the word being typed. The focus stays in the box. */
export function Suggestions({ typedAt, ...props }: Props) {
  const say = useSay();
  const first = typedAt === null ? undefined : completionsAt(props.text, typedAt).offered[0]?.name;
  useAttribute(props.box, "aria-autocomplete", "list");
  return (
    <>
      {typedAt !== null && first && <List key={typedAt} caret={typedAt} {...props} />}
      <p class="unseen" aria-live="polite">
        {first &&
          say(`Tab writes ${first}; down arrow to choose.`, `Tab écrit ${first} ; flèche bas pour choisir.`)}
      </p>
    </>
  );
}
