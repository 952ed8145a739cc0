// The paper's formulas for a factor of degree 1 or 2 and for its cofactor, in symbols and then in numbers.

import { type Blocks, display, type MathSpan, paragraph, prose, section } from "../../document.ts";
import { type Language, speaker } from "../../language.ts";
import type { HanegraeffAttempt, HanegraeffFormulas } from "../../types/hanegraeff.ts";
import {
  approximately,
  bracketed,
  combination,
  dots,
  figure,
  formula,
  fraction,
  indexed,
  isNegative,
  joined,
  negated,
  type Piece,
  polynomial,
  raised,
  sumOfProducts,
} from "../notation.ts";
import { muSymbol, seriesName } from "./symbols.ts";

/** Of the cofactor's coefficients; the others follow the same pattern. */
const mostWorked = 4;

const ratioName = (j: number): MathSpan => indexed("r", j);

/** Whole numbers this short have not been rounded. */
const equalsFor = (figures: string[]): Piece =>
  figures.every((each) => /^-?\d{1,11}$/.test(each)) ? "=" : approximately;

/** With its sign in front of the bar. */
function quotient(above: string, below: string): MathSpan {
  const [top, bottom] = [above, below].map((each) => figure(isNegative(each) ? negated(each) : each));
  return formula`${isNegative(above) === isNegative(below) || above === "0" ? "" : "-"}${fraction(top, bottom)}`;
}

/** The name of each of `formulas.terms`, such as φ(11). */
type TermName = (place: number) => MathSpan;

function linearRatios({ terms, ratios }: HanegraeffFormulas, name: TermName): Blocks {
  return ratios
    .slice(0, mostWorked)
    .map((ratio, k) =>
      display(
        formula`${ratioName(k + 1)} = ${fraction(name(k + 1), name(0))} ${equalsFor(terms)} ${quotient(terms[k + 1], terms[0])} ${approximately} ${figure(ratio)}`,
      ),
    );
}

function quadraticRatios({ terms, divisor, ratios, factor }: HanegraeffFormulas, name: TermName): Blocks {
  const times = (i: number, j: number) => (i === j ? raised(name(i), 2) : joined([name(i), name(j)]));
  const line = (left: Piece, [a, b, c, d]: number[], value: string, isDivided = true) => {
    const over = (above: Piece) => (isDivided ? fraction(above, "D") : above);
    const numbers = sumOfProducts([
      [1, terms[a], terms[b]],
      [-1, terms[c], terms[d]],
    ]);
    return display(
      formula`${left} = ${over(formula`${times(a, b)} - ${times(c, d)}`)} ${equalsFor(terms)} ${over(numbers)} ${isDivided ? approximately : equalsFor([...terms, value])} ${figure(value)}`,
    );
  };
  return [
    line("D", [1, 1, 0, 2], divisor, false),
    line("p", [2, 2, 1, 3], factor[0]),
    ratios.slice(0, mostWorked).map((ratio, k) => line(ratioName(k + 1), [k + 2, 1, 0, k + 3], ratio)),
  ];
}

function cofactorLines({ cofactor }: HanegraeffFormulas, equation: string[]): Blocks {
  const [falling, values] = [[...equation].reverse(), [...cofactor].reverse().slice(1)];
  return values.slice(0, mostWorked).map((value, k) => {
    const sum = combination(
      falling.slice(0, k + 2).map((weight, i) => [weight, i > k ? "" : ratioName(k + 1 - i)]),
    );
    return display(formula`${indexed("P", k + 1)} = ${sum} ${approximately} ${figure(value)}`);
  });
}

export function presentFormulas(
  { formulas, best, equation }: HanegraeffAttempt,
  y: MathSpan,
  language: Language,
): Blocks {
  if (!formulas) return null;
  const say = speaker(language);
  const { mu, terms, factor, cofactor } = formulas;
  const [isLinear, isPhi] = [best.degree === 1, best.series === "phi"];
  const name: TermName = (place) =>
    formula`${seriesName(best)}(${figure(isPhi ? mu - 1 + place : mu + 2 * best.degree - 2 - place)})`;
  const numbers = isLinear ? ["9", "10"] : isPhi ? ["11", "12"] : ["13", "14"];
  const [first, second] = numbers.map((number) =>
    bracketed(isLinear && !isPhi ? indexed(number, 1) : number),
  );
  const shape = isLinear
    ? formula`${y} - ${ratioName(1)}`
    : formula`${raised(y, 2)} - ${ratioName(1)}${y} + p`;
  const degree = cofactor.length - 1;
  const lower = cofactor
    .slice(1, mostWorked + 1)
    .map((_, k) => joined([indexed("P", k + 1), k + 1 < degree ? raised(y, degree - k - 1) : ""]));
  const cofactorShape = joined([raised(y, degree), ...lower, ...(degree > mostWorked ? [dots] : [])], " + ");
  const at = formula`${muSymbol} = ${figure(mu)}`;
  const given = terms
    .slice(0, mostWorked + 2 * best.degree - 1)
    .map((term, place) => [
      place > 0 ? say("; ", " ; ") : "",
      formula`${name(place)} ${equalsFor(terms)} ${figure(term)}`,
    ]);
  const [inFactor, inCofactor] = [polynomial(factor, y), polynomial(cofactor, y)];
  return section(
    say(
      prose`Hanegraeff’s formulas ${first} and ${second}, in numbers`,
      prose`Les formules ${first} et ${second} de Hanegraeff, en nombres`,
    ),
    [
      paragraph(
        say(
          prose`Take ${at}, and the terms ${given}. By formula ${first} the factor is ${shape}, where`,
          prose`Prenons ${at}, et les termes ${given}. D’après la formule ${first}, le facteur est ${shape}, avec`,
        ),
      ),
      isLinear ? linearRatios(formulas, name) : quadraticRatios(formulas, name),
      paragraph(
        say(
          prose`Formula ${second} gives the cofactor ${cofactorShape} with no division. Each coefficient is a sum of the ratios above, weighted by the first coefficients of the equation:`,
          prose`La formule ${second} donne sans division le cofacteur ${cofactorShape}. Chaque coefficient est une somme des rapports ci-dessus, pondérés par les premiers coefficients de l’équation :`,
        ),
      ),
      cofactorLines(formulas, equation),
      paragraph(
        degree > mostWorked ? say("And so on. ", "Et ainsi de suite. ") : "",
        say(
          prose`At this index, then, the factor is ${inFactor} and the cofactor ${inCofactor}. Both are estimates, which tend to the true ones as ${muSymbol} grows.`,
          prose`À cet indice, le facteur est donc ${inFactor} et le cofacteur ${inCofactor}. Ce sont des estimations, qui tendent vers les vrais quand ${muSymbol} grandit.`,
        ),
      ),
    ],
  );
}
