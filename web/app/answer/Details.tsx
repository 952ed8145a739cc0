import { useMemo } from "preact/hooks";
import { exportValues, formats } from "../../library/export/exporters.ts";
import { speaker } from "../../library/language.ts";
import { symbolOf } from "../../library/notation.ts";
import type { Solution, Symbols, Value } from "../../library/result.ts";
import { useCopy } from "../common/transfer.ts";
import { useLanguage, useSay } from "../state/language.ts";
import { Formula } from "../typeset/Formula.tsx";
import { Blocks } from "../working/Blocks.tsx";
import { digitsOf } from "./digitsOf.ts";
import { Expansion, expansionOf } from "./Expansion.tsx";
import { formatName } from "./formatNames.ts";
import { PerUnknown } from "./LongList.tsx";
import { facts } from "./valueDocument.ts";

/** The row itself has the continued fraction of a value that is `alone`. */
function ValueDetails({ value, alone }: { value: Value; alone: boolean }) {
  const language = useLanguage();
  const known = useMemo(() => facts(value, speaker(language)), [value, language]);
  const fraction = !alone && expansionOf(value);
  return (
    <>
      <Blocks blocks={known} level={4} />
      {fraction && <Expansion fraction={fraction} startsOpen />}
    </>
  );
}

export function Details({ solution: { values }, symbols }: { solution: Solution; symbols: Symbols }) {
  const say = useSay();
  const { copy } = useCopy();
  const entries = useMemo(() => Object.entries(values), [values]);
  return (
    <div class="details">
      <PerUnknown entries={entries} step={4}>
        {(unknown, value) => (
          <div key={unknown} class="flow">
            {entries.length > 1 && (
              <p class="details-name">
                <Formula {...symbolOf(unknown, symbols)} />
              </p>
            )}
            <ValueDetails value={value} alone={entries.length === 1} />
          </div>
        )}
      </PerUnknown>
      <fieldset class="copy-as screen-only" aria-label={say("Copy as", "Copier en")}>
        <span class="remark">{say("Copy as", "Copier en")}</span>
        <button type="button" class="tool" onClick={() => copy(digitsOf(values))}>
          {say("Digits", "Chiffres")}
        </button>
        {formats.map((format) => (
          <button
            key={format}
            type="button"
            class="tool"
            onClick={() => copy(exportValues(values, format, symbols).trimEnd())}
          >
            {formatName(format, say)}
          </button>
        ))}
      </fieldset>
    </div>
  );
}
