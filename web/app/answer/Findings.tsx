import { useMemo } from "preact/hooks";
import { givensApart, givensProse, withoutGivens } from "../../library/findings.ts";
import { nonRealRemark, verdict } from "../../library/messages/wording.ts";
import { isIrreducible } from "../../library/notation.ts";
import type { Result } from "../../library/result.ts";
import { Icon } from "../common/Icon.tsx";
import { Scroller } from "../common/Scroller.tsx";
import type { PictureProps } from "../pictures/pictureProps.ts";
import { slidingGivens } from "../sliders/slidingGivens.ts";
import { useActions } from "../state/actions.ts";
import { useLanguage, useSay } from "../state/language.ts";
import { ranges } from "../state/problem.ts";
import { Formula } from "../typeset/Formula.tsx";
import { Prose } from "../typeset/Prose.tsx";
import { expansionOf } from "./Expansion.tsx";
import { LongList } from "./LongList.tsx";
import { moreEffort } from "./moreEffort.ts";
import { Families, SetView } from "./Sets.tsx";
import { SolutionRow } from "./SolutionRow.tsx";
import { Undecided } from "./Undecided.tsx";

const statusIcons = { complete: "check", partial: "partial", infinite: "infinite", cases: "check" } as const;

function SearchLonger({ result, effort }: { result: Result; effort: number }) {
  const say = useSay();
  const { adjust } = useActions();
  const more = moreEffort(result, effort);
  if (more === null) return null;
  return (
    <button type="button" class="button search-longer" onClick={() => adjust({ effort: more })}>
      {10 * effort > ranges.effort.most
        ? say("Search as long as is allowed", "Chercher aussi longtemps que permis")
        : say("Search ten times as long", "Chercher dix fois plus longtemps")}
    </button>
  );
}

function Factorisation({ result }: { result: Result }) {
  const say = useSay();
  if (!result.factorisation) return null;
  if (isIrreducible(result)) {
    return (
      <p class="remark aside">
        {say(
          "The polynomial is irreducible over the rationals.",
          "Le polynôme est irréductible sur les rationnels.",
        )}
      </p>
    );
  }
  return (
    <div class="aside">
      <Scroller>
        <p>
          <span class="remark">{say("Factors over the rationals:", "Facteurs sur les rationnels :")}</span>{" "}
          <Formula {...result.factorisation} />
        </p>
      </Scroller>
    </div>
  );
}

function NonReal({ result }: { result: Result }) {
  const say = useSay();
  const { adjust } = useActions();
  const remark = nonRealRemark(result, useLanguage());
  if (remark === null) return null;
  return (
    <p class="aside">
      {remark}{" "}
      <button type="button" class="link" onClick={() => adjust({ complex: true })}>
        {say("Show the complex roots", "Afficher les racines complexes")}
      </button>
    </p>
  );
}

function SolveFor({ result: { solvableFor } }: { result: Result }) {
  const say = useSay();
  const { adjust } = useActions();
  if (solvableFor.length === 0) return null;
  const named = solvableFor.length > 6 ? [...solvableFor.slice(0, 3), "…", solvableFor.at(-1)] : solvableFor;
  return (
    <p class="aside screen-only">
      {say("There are more letters than equations.", "Il y a plus de lettres que d’équations.")}{" "}
      <button type="button" class="link" onClick={() => adjust({ for: solvableFor.join(",") })}>
        {say("Solve for", "Résoudre en")} {named.join(", ")}
      </button>
    </p>
  );
}

/** A constant is shown as a solution is, under its own formula. */
function asSolution(result: Result): Result {
  const { value, read, latex } = result;
  if (!value) return result;
  const name = read.length > 30 ? "x" : read;
  const solutions = [{ multiplicity: 1, singular: false, values: { [name]: value } }];
  return {
    ...result,
    status: "complete",
    families: [],
    set: null,
    solutions,
    symbols: name === read && latex ? { [name]: latex } : {},
  };
}

/** The verdict and all that supports it. A search that is not `final` has no use for more effort. */
export function Findings({
  result: given,
  options,
  selected,
  onSelect,
  final,
}: PictureProps & { final: boolean }) {
  const language = useLanguage();
  const result = useMemo(() => asSolution(given), [given]);
  const sliding = slidingGivens(result);
  const givens = givensProse(
    { ...result, given: givensApart(result).filter((name) => !sliding.includes(name)) },
    language,
  );
  const { status, solutions, unknowns, families, undecided } = result;
  const rowsAtOnce = Math.ceil(20 / unknowns.length);
  const firstFraction = solutions.findIndex(({ values }) =>
    Object.values(withoutGivens(values, result)).some(expansionOf),
  );
  return (
    <>
      <p class={`verdict ${status}`}>
        <Icon name={statusIcons[result.set ? "complete" : status]} />
        {verdict(result, language)}
      </p>
      {undecided.length > 0 && result.cases.length === 0 && <Undecided result={result} />}
      {final && <SearchLonger result={result} effort={options.effort} />}
      {result.set ? (
        <SetView set={result.set} result={result} />
      ) : (
        families.length > 0 && <Families result={result} />
      )}
      {solutions.length > 0 && unknowns.length > 0 && (
        <LongList class="solutions" items={solutions} first={12} step={rowsAtOnce} pinned={selected}>
          {(solution, index) => (
            <SolutionRow
              key={index}
              solution={solution}
              result={result}
              index={index}
              chosen={index === selected}
              terse={index > firstFraction}
              onSelect={onSelect}
            />
          )}
        </LongList>
      )}
      {givens.length > 0 && (
        <p class="remark aside givens">
          <Prose content={givens} />
        </p>
      )}
      <SolveFor result={result} />
      <NonReal result={result} />
      {!(solutions.length === 1 && result.nonRealRoots === 0 && isIrreducible(result)) && (
        <Factorisation result={result} />
      )}
    </>
  );
}
