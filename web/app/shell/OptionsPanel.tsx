import { useId, useRef, useState } from "preact/hooks";
import type { Say } from "../../library/language.ts";
import type { NameStyle } from "../../library/result.ts";
import { verbatim } from "../common/verbatim.ts";
import { useActions } from "../state/actions.ts";
import { useLanguage, useSay } from "../state/language.ts";
import { type NumericSetting, nameStyles, ranges, readSetting, type Settings } from "../state/problem.ts";

function NumberField({ name, label, value }: { name: NumericSetting; label: string; value: number }) {
  const say = useSay();
  const language = useLanguage();
  const { adjust } = useActions();
  const id = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const { least, most, whole } = ranges[name];
  const invalid = draft !== null && readSetting(name, draft) === null;

  function edit(text: string) {
    setDraft(text);
    const number = readSetting(name, text);
    if (number !== null) adjust({ [name]: number });
  }

  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="number"
        min={whole ? least : 0}
        max={most}
        step={whole ? 1 : "any"}
        value={draft ?? value}
        aria-invalid={invalid}
        aria-describedby={`${id}-range`}
        onInput={(event) => edit(event.currentTarget.value)}
        onBlur={() => setDraft(null)}
      />
      <small id={`${id}-range`}>
        {least.toLocaleString(language)} {say("to", "à")} {most.toLocaleString(language)}
      </small>
    </div>
  );
}

export const nameStyleWords = (say: Say): Record<NameStyle, string> => ({
  auto: say("as the text suggests", "selon le texte"),
  letters: say("ab is a product", "ab est un produit"),
  words: say("ab is a name", "ab est un nom"),
});

function NamesField({ value }: { value: NameStyle }) {
  const say = useSay();
  const { adjust } = useActions();
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{say("Runs of letters", "Suites de lettres")}</label>
      <select
        id={id}
        value={value}
        onChange={(event) => adjust({ names: event.currentTarget.value as NameStyle })}
      >
        {nameStyles.map((style) => (
          <option key={style} value={style}>
            {nameStyleWords(say)[style]}
          </option>
        ))}
      </select>
    </div>
  );
}

function WantedField({ value }: { value: string }) {
  const say = useSay();
  const { adjust } = useActions();
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{say("Solve for", "Résoudre en")}</label>
      <input
        id={id}
        value={value}
        placeholder="x, y"
        {...verbatim}
        onInput={(event) => adjust({ for: event.currentTarget.value })}
      />
    </div>
  );
}

function FileButton({ onFile }: { onFile: (file: File) => void }) {
  const say = useSay();
  const picker = useRef<HTMLInputElement>(null);
  function pick(input: HTMLInputElement) {
    if (input.files?.[0]) onFile(input.files[0]);
    input.value = "";
  }
  return (
    <>
      <button type="button" class="link" onClick={() => picker.current?.click()}>
        {say("Open a text file…", "Ouvrir un fichier texte…")}
      </button>
      <input ref={picker} type="file" hidden onChange={(event) => pick(event.currentTarget)} />
    </>
  );
}

export function OptionsPanel({ settings, onFile }: { settings: Settings; onFile: (file: File) => void }) {
  const say = useSay();
  const { adjust } = useActions();
  return (
    <fieldset class="options-panel" aria-label="Options">
      <NumberField name="digits" label={say("Digits", "Chiffres")} value={settings.digits} />
      <NumberField
        name="terms"
        label={say("Continued-fraction terms", "Termes de fraction continue")}
        value={settings.terms}
      />
      <NumberField name="effort" label="Effort" value={settings.effort} />
      <WantedField value={settings.for} />
      <NamesField value={settings.names} />
      <div class="options-foot">
        <label class="choice">
          <input
            type="checkbox"
            checked={settings.complex}
            onChange={(event) => adjust({ complex: event.currentTarget.checked })}
          />
          {say("Complex numbers too", "Nombres complexes aussi")}
        </label>
        <FileButton onFile={onFile} />
      </div>
    </fieldset>
  );
}
