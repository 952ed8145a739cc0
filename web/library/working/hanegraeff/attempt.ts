import {
  type Blocks,
  type Content,
  chart,
  display,
  leftColumn,
  type MathSpan,
  math,
  numeral,
  paragraph,
  prose,
  row,
  section,
  table,
} from "../../document.ts";
import { type Language, speaker } from "../../language.ts";
import type { HanegraeffAttempt, HanegraeffReading, HanegraeffTrial } from "../../types/hanegraeff.ts";
import type { Formula } from "../../types/message.ts";
import {
  combination,
  equation,
  figure,
  formula,
  fraction,
  negated,
  otherLetter,
  type Piece,
  raised,
} from "../notation.ts";

export const phiSymbol = math("φ", "\\varphi ");
export const psiSymbol = math("ψ", "\\psi ");
const muSymbol = math("μ", "\\mu ");
const lastPlotted = 24;
const lastWalked = 256;
const earlyIndices = [1, 2, 3, 4, 6, 8, 12, 16];

interface Context {
  unknown: Formula;
  language: Language;
  /** The first attempt says why each step is taken. */
  explains: boolean;
}

export const isSubstituted = ({ inverted, shift, scale }: HanegraeffAttempt): boolean =>
  inverted || shift !== "0" || scale !== "1";
const seriesName = ({ series }: HanegraeffTrial): MathSpan => (series === "phi" ? phiSymbol : psiSymbol);
const termOf = (series: Piece, offset: string): MathSpan => formula`${series}(${muSymbol}${offset})`;
const failure = ({ zeroOverZero }: HanegraeffReading): string => (zeroOverZero ? "0/0" : "∞");
const sumOfRoots = (factor: string[]): string => negated(factor[factor.length - 2]);

function presentSubstitution(
  attempt: HanegraeffAttempt,
  y: MathSpan,
  { unknown, language }: Context,
): Blocks {
  const say = speaker(language);
  const { shift, scale, inverted } = attempt;
  if (!isSubstituted(attempt)) {
    return paragraph(
      say(
        "The constant term is already ±1, as the method wants.",
        "Le terme constant vaut déjà ±1, comme le veut la méthode.",
      ),
    );
  }
  const put = formula`${unknown} = ${combination([[shift, ""], inverted ? ["1", fraction("1", y)] : [scale, y]])}`;
  return [
    paragraph(
      say(
        prose`Putting ${put} makes the constant term ±1, so that the roots lie on both sides of the unit circle, or on it:`,
        prose`En posant ${put}, on ramène le terme constant à ±1, de sorte que les racines sont de part et d’autre du cercle unité, ou sur lui :`,
      ),
    ),
    display(equation(attempt.equation, y)),
  ];
}

function presentSeries(
  { equation: coefficients, phi, psi }: HanegraeffAttempt,
  { language, explains }: Context,
): Blocks {
  const say = speaker(language);
  const recurrence = (series: MathSpan, weights: string[]) =>
    display(
      formula`${termOf(series, "")} = ${combination(weights.map((weight, k) => [weight, termOf(series, ` - ${k + 1}`)]))}`,
    );
  const rising = coefficients.slice(1);
  return [
    explains && [
      paragraph(
        say(
          "Both series start from 1, with zeros before it. One reads the coefficients forwards and the other backwards:",
          "Les deux séries partent de 1, précédé de zéros. L’une lit les coefficients dans un sens, l’autre dans le sens contraire :",
        ),
      ),
      recurrence(phiSymbol, coefficients.slice(0, -1).reverse().map(negated)),
      recurrence(psiSymbol, coefficients[0] === "1" ? rising.map(negated) : rising),
    ],
    table(
      say("The first terms", "Les premiers termes"),
      [muSymbol, termOf(phiSymbol, ""), termOf(psiSymbol, "")],
      phi.map((term, mu) => row([mu, numeral(term), numeral(psi[mu])])),
    ),
  ];
}

function presentRejected({ rejected }: HanegraeffAttempt, language: Language): Blocks {
  const say = speaker(language);
  if (rejected.length === 0) return null;
  const isIndeterminate = rejected.some(({ readings }) => readings.some(({ zeroOverZero }) => zeroOverZero));
  return [
    table(
      say(
        "Factors that have not settled: the sum of their roots, at three indices in a row",
        "Facteurs qui ne se sont pas fixés : la somme de leurs racines, à trois indices consécutifs",
      ),
      [
        leftColumn(say("Series", "Série")),
        say("Degree", "Degré"),
        ...rejected[0].readings.map(({ mu }) => formula`${muSymbol} = ${figure(mu)}`),
      ],
      rejected.map((trial) =>
        row([
          seriesName(trial),
          trial.degree,
          ...trial.readings.map((reading) =>
            reading.factor ? numeral(sumOfRoots(reading.factor)) : failure(reading),
          ),
        ]),
      ),
    ),
    isIndeterminate &&
      paragraph(
        say(
          "Hanegraeff reads 0/0 as a sign that a lower degree already serves. No lower degree has settled, so here it comes from roots of equal size.",
          "Hanegraeff voit dans 0/0 le signe qu’un degré moindre suffit déjà. Aucun degré moindre ne s’est fixé : ici, cela vient donc de racines de même module.",
        ),
      ),
  ];
}

function ruleOf(trial: HanegraeffTrial, language: Language): Content {
  const say = speaker(language);
  const [series, k] = [seriesName(trial), trial.degree];
  const isPhi = trial.series === "phi";
  if (k === 1) {
    const ratio = isPhi
      ? formula`${termOf(phiSymbol, "")}/${termOf(phiSymbol, " - 1")}`
      : formula`${termOf(psiSymbol, " - 1")}/${termOf(psiSymbol, "")}`;
    return say(
      prose`If the ratio ${ratio} settles, it is the ${isPhi ? "largest" : "smallest"} root.`,
      prose`Si le rapport ${ratio} se fixe, c’est la plus ${isPhi ? "grande" : "petite"} racine.`,
    );
  }
  return say(
    prose`We ask which factor of degree ${k} would have produced ${2 * k} terms of ${series} in a row. That is a system of ${k} linear equations, so each coefficient is a ratio of two determinants. If they settle, the factor holds the ${k} ${isPhi ? "largest" : "smallest"} roots.`,
    prose`On cherche quel facteur de degré ${k} aurait produit ${2 * k} termes consécutifs de ${series}. C’est un système de ${k} équations linéaires : chaque coefficient est donc le rapport de deux déterminants. S’ils se fixent, le facteur contient les ${k} plus ${isPhi ? "grandes" : "petites"} racines.`,
  );
}

function presentBest(trial: HanegraeffTrial, y: MathSpan, language: Language): Blocks {
  const say = speaker(language);
  const { degree, readings } = trial;
  const shown = readings.filter(
    ({ mu }, k) =>
      earlyIndices.includes(mu) ||
      (mu >= lastPlotted && mu <= lastWalked) ||
      (k >= readings.length - 3 && mu > lastWalked),
  );
  const powers = Array.from({ length: degree }, (_, k) => degree - 1 - k);
  const headings = powers.map((power) => (power === 0 ? say("Constant", "Constante") : raised(y, power)));
  const cells = (factor: string[]) =>
    degree === 1 ? [sumOfRoots(factor)] : powers.map((power) => factor[power]);
  const points = readings.flatMap(({ mu, factor }): [number, number][] =>
    factor && mu <= lastPlotted && Number.isFinite(Number(sumOfRoots(factor)))
      ? [[mu, Number(sumOfRoots(factor))]]
      : [],
  );
  const plotted = degree === 1 ? say("ratio", "rapport") : say("sum of the roots", "somme des racines");
  return [
    paragraph(ruleOf(trial, language)),
    table(
      degree === 1
        ? say("The ratios", "Les rapports")
        : say("The factor’s coefficients", "Les coefficients du facteur"),
      [muSymbol, ...(degree === 1 ? [say("Ratio", "Rapport")] : headings), say("Remainder", "Reste")],
      shown.map((reading) =>
        reading.factor
          ? row([
              reading.mu,
              ...cells(reading.factor).map(numeral),
              reading.remainderDigits ? raised("10", -reading.remainderDigits) : say("large", "grand"),
            ])
          : row([reading.mu, failure(reading)]),
      ),
    ),
    points.length > 1 &&
      chart(say("Index by index", "D’indice en indice"), "μ", plotted, [{ name: plotted, points }]),
  ];
}

export function presentAttempt(attempt: HanegraeffAttempt, context: Context): Blocks {
  const { unknown, language } = context;
  const say = speaker(language);
  const y = isSubstituted(attempt) ? otherLetter(unknown) : math(unknown);
  const best = presentBest(attempt.best, y, language);
  return [
    presentSubstitution(attempt, y, context),
    presentSeries(attempt, context),
    presentRejected(attempt, language),
    attempt.settled
      ? best
      : attempt.best.readings.slice(-1).some(({ remainderDigits }) => remainderDigits) &&
        section(say("The trial that came nearest", "L’essai le plus proche d’aboutir"), best, {
          closed: true,
        }),
  ];
}
