import { translate } from "../../library/messages/translate.ts";
import type { Message, Reading } from "../../library/result.ts";
import { useActions } from "../state/actions.ts";
import { useLanguage, useSay } from "../state/language.ts";
import { Displayed } from "../typeset/Displayed.tsx";
import { PlainFormula } from "../typeset/Formula.tsx";

/** One click takes the reading that a note says was not taken. */
function OtherReading({ note: { code } }: { note: Message }) {
  const say = useSay();
  const { adjust } = useActions();
  const offers = {
    "read-as-name": ["letters", say("Read as a product", "Lire comme un produit")],
    "read-constant-as-name": ["letters", say("Read as the constant", "Lire comme la constante")],
    "read-as-letters": ["words", say("Read as a name", "Lire comme un nom")],
  } as const;
  if (!Object.hasOwn(offers, code)) return null;
  const [names, label] = offers[code as keyof typeof offers];
  return (
    <button type="button" class="link screen-only" onClick={() => adjust({ names })}>
      {label}
    </button>
  );
}

/** The problem as it was understood, and the notes on it. Its room is kept while it is awaited. */
export function Echo({ reading }: { reading: Reading | null }) {
  const language = useLanguage();
  return (
    <>
      <div class="echo">
        {reading?.latex && <Displayed text={reading.read} latex={reading.latex} lines={reading.statements} />}
        {reading && !reading.latex && <PlainFormula text={reading.read} />}
      </div>
      {reading?.notes.map((note) => (
        <p key={note.text} class="note">
          {translate(note, language)} <OtherReading note={note} />
        </p>
      ))}
    </>
  );
}
