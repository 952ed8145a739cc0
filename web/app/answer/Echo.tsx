import { translate } from "../../library/messages/translate.ts";
import type { Reading } from "../../library/result.ts";
import { useLanguage } from "../state/language.ts";
import { Displayed } from "../typeset/Displayed.tsx";
import { PlainFormula } from "../typeset/Formula.tsx";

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
          {translate(note, language)}
        </p>
      ))}
    </>
  );
}
