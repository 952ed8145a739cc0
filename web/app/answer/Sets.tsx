import { conditionsProse, endsOf, familyRemark } from "../../library/findings.ts";
import { familyParts, symbolOf } from "../../library/notation.ts";
import type { LineSet, Result } from "../../library/result.ts";
import { Scroller } from "../common/Scroller.tsx";
import { useLanguage, useSay } from "../state/language.ts";
import { Displayed } from "../typeset/Displayed.tsx";
import { Prose } from "../typeset/Prose.tsx";
import { LongList } from "./LongList.tsx";
import { ValueLine } from "./SolutionRow.tsx";

export function Families({ result }: { result: Result }) {
  const language = useLanguage();
  return (
    <LongList class="families" items={result.families} first={8} step={16}>
      {(family, index) => {
        const { set, range } = familyParts(family, language);
        return (
          <li key={index}>
            <Scroller>
              <p>
                <Prose content={set} />
              </p>
            </Scroller>{" "}
            {[range, familyRemark(family, result, language)].map(
              (words, place) =>
                words.length > 0 && (
                  <p key={place} class="range">
                    <Prose content={words} />
                  </p>
                ),
            )}
          </li>
        );
      }}
    </LongList>
  );
}

/** The set, the conditions that say the same, and the digits of its ends. */
export function SetView({ set, result }: { set: LineSet; result: Result }) {
  const say = useSay();
  const language = useLanguage();
  const ends = endsOf(result);
  const unknown = symbolOf(result.sought[0], result.symbols);
  return (
    <div class="line-set">
      <Displayed text={set.text} latex={set.latex} />
      {set.conditions.length > 0 && (
        <p class="remark">
          <Prose content={conditionsProse(set, language)} />
        </p>
      )}
      {ends.length > 0 && (
        <>
          <h3 class="rubric">{say("Ends", "Bornes")}</h3>
          <LongList class="ends" items={ends} first={6} step={20}>
            {(end, index) => (
              <li key={index} class="values">
                <ValueLine unknown={unknown} value={end} alone={false} />
              </li>
            )}
          </LongList>
        </>
      )}
    </div>
  );
}
