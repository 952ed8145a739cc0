import { useMemo } from "preact/hooks";
import { splitPeriod } from "../../library/notation.ts";
import type { ContinuedFraction } from "../../library/result.ts";
import { useSay } from "../state/language.ts";
import { Folded } from "../typeset/Folded.tsx";
import { Numeral } from "../typeset/Numeral.tsx";

const drawTerms = (terms: string[], start: number, end: number) =>
  terms
    .slice(start, end)
    .map((term, index) => [<Numeral key={index} text={term} />, start + index < terms.length - 1 && ", "]);

function Terms({ terms }: { terms: string[] }) {
  const say = useSay();
  return <Folded items={terms} draw={drawTerms} head={16} tail={4} unit={say("terms", "termes")} />;
}

/** "[a; b, c, …]", with the period barred. It is text rather than a formula, so that it breaks across lines. */
export function Brackets({ fraction }: { fraction: ContinuedFraction }) {
  const say = useSay();
  const { whole, rest, cycle } = useMemo(() => {
    const { head, cycle } = splitPeriod(fraction);
    return { whole: head[0], rest: head.slice(1), cycle };
  }, [fraction]);
  const endless = cycle.length === 0 && !fraction.finite;
  const goesOn = cycle.length > 0 || endless;
  return (
    <>
      [<Numeral text={whole} />
      {(rest.length > 0 || goesOn) && "; "}
      <Terms terms={rest} />
      {rest.length > 0 && goesOn && ", "}
      {cycle.length > 0 && (
        <span class="period" title={say("These terms repeat for ever", "Ces termes se répètent sans fin")}>
          <Terms terms={cycle} />
        </span>
      )}
      {endless && "…"}]
      {cycle.length > 0 && (
        <span class="unseen">
          {say(`, with a period of ${cycle.length}`, `, de période ${cycle.length}`)}
        </span>
      )}
    </>
  );
}
