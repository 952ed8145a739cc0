import { useMemo } from "preact/hooks";
import { exportValues, formats } from "../../library/export/exporters.ts";
import { speaker } from "../../library/language.ts";
import { symbolOf } from "../../library/notation.ts";
import type { Solution, Symbols, Value } from "../../library/result.ts";
import { useCopy } from "../common/transfer.ts";
import { useLanguage, useSay } from "../state/language.ts";
import { Formula } from "../typeset/Formula.tsx";
import { Blocks } from "../working/Blocks.tsx";
import { Brackets } from "./Brackets.tsx";
import { formatName } from "./formatNames.ts";
import { PerUnknown } from "./LongList.tsx";
import { convergents, facts, nested } from "./valueDocument.ts";

function ValueDetails({ value, withBrackets }: { value: Value; withBrackets: boolean }) {
  const language = useLanguage();
  const say = speaker(language);
  const fraction = value.continuedFraction;
  const [known, drawn] = useMemo(
    () => [
      facts(value, say),
      fraction && fraction.terms.length > 1 ? [nested(fraction), convergents(fraction, say)] : [],
    ],
    [value, language],
  );
  return (
    <>
      <Blocks blocks={known} level={4} />
      {withBrackets && fraction && drawn.length > 0 && (
        <p>
          <Brackets fraction={fraction} />
        </p>
      )}
      {drawn.length > 0 && (
        <div class="fraction">
          <Blocks blocks={drawn} level={4} />
        </div>
      )}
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
            <ValueDetails value={value} withBrackets={entries.length > 1} />
          </div>
        )}
      </PerUnknown>
      <fieldset class="copy-as screen-only" aria-label={say("Copy as", "Copier en")}>
        <span class="remark">{say("Copy as", "Copier en")}</span>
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
