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
  dots,
  equation,
  figure,
  formula,
  fraction,
  indexed,
  joined,
  negated,
  otherLetter,
  type Piece,
  raised,
} from "../notation.ts";
import { presentFormulas } from "./formulas.ts";
import { muSymbol, phiSymbol, psiSymbol, seriesName, termOf } from "./symbols.ts";

const lastPlotted = 24;
const lastWalked = 256;
const earlyIndices = [1, 2, 3, 4, 6, 8, 12, 16];

interface Context {
  unknown: Formula;
  /** The unknown after a substitution, where the usual letter is taken. */
  next?: MathSpan;
  language: Language;
  /** The first attempt says why each step is taken. */
  explains: boolean;
}

export const isSubstituted = ({ inverted, shift, scale }: HanegraeffAttempt): boolean =>
  inverted || shift !== "0" || scale !== "1";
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
      formula`${termOf(series, 0)} = ${combination(weights.map((weight, k) => [weight, termOf(series, -k - 1)]))}`,
    );
  const rising = coefficients.slice(1);
  return [
    explains && [
      paragraph(
        say(
          prose`The terms of ${psiSymbol} are the coefficients of the power series of 1 over this polynomial, up to sign, and those of ${phiSymbol} are the same for the polynomial written backwards. So both start from 1, with zeros before it, and each term comes from those before:`,
          prose`Les termes de ${psiSymbol} sont, au signe près, les coefficients du développement en série de l’inverse de ce polynôme, et ceux de ${phiSymbol} de même pour le polynôme écrit à rebours. Les deux suites partent donc de 1, précédé de zéros, et chaque terme se déduit des précédents :`,
        ),
      ),
      recurrence(phiSymbol, coefficients.slice(0, -1).reverse().map(negated)),
      recurrence(psiSymbol, coefficients[0] === "1" ? rising.map(negated) : rising),
    ],
    table(
      say("The first terms", "Les premiers termes"),
      [muSymbol, termOf(phiSymbol, 0), termOf(psiSymbol, 0)],
      phi.map((term, mu) => row([mu, numeral(term), numeral(psi[mu])])),
    ),
  ];
}

function presentRejected({ rejected }: HanegraeffAttempt, language: Language): Blocks {
  const say = speaker(language);
  if (rejected.length === 0) return null;
  const isIndeterminate = rejected.some(
    ({ degree, readings }) => degree > 1 && readings.some(({ zeroOverZero }) => zeroOverZero),
  );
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
    rejected.some(({ readings }) => readings.some(({ factor }) => !factor)) &&
      paragraph(say("∞ and 0/0 mark a division by zero.", "∞ et 0/0 signalent une division par zéro.")),
    isIndeterminate &&
      paragraph(
        say(
          "Hanegraeff reads 0/0 as a sign that a lower degree already serves. No lower degree has settled, so here it comes from roots of equal size.",
          "Hanegraeff voit dans 0/0 le signe qu’un degré moindre suffit déjà. Aucun degré moindre ne s’est fixé : ici, cela vient donc de racines de même module.",
        ),
      ),
  ];
}

function ruleOf(trial: HanegraeffTrial, y: MathSpan, language: Language): Content {
  const say = speaker(language);
  const [series, k] = [seriesName(trial), trial.degree];
  const isPhi = trial.series === "phi";
  if (k === 1) {
    const ratio = isPhi
      ? formula`${termOf(phiSymbol, 0)}/${termOf(phiSymbol, -1)}`
      : formula`${termOf(psiSymbol, -1)}/${termOf(psiSymbol, 0)}`;
    return say(
      prose`If the ratio ${ratio} settles, it is the ${isPhi ? "largest" : "smallest"} root in absolute value.`,
      prose`Si le rapport ${ratio} se fixe, c’est la plus ${isPhi ? "grande" : "petite"} racine en valeur absolue.`,
    );
  }
  const steps = Array.from({ length: k + 1 }, (_, power) => termOf(series, (isPhi ? power : k - power) - 1));
  const named = (name: (power: number) => Piece) =>
    joined(
      [k, k - 1, 0].map((power) =>
        power === k
          ? name(k)
          : formula`${power === 0 && k > 2 ? formula`${dots} + ` : ""}${indexed("c", k - power)}${name(power)}`,
      ),
      " + ",
    );
  const [factor, law] = [
    named((power) => (power === 0 ? "" : raised(y, power))),
    formula`${named((power) => steps[power])} = 0`,
  ];
  return say(
    prose`If ${factor} holds ${k} roots ${isPhi ? "larger" : "smaller"} in modulus than all the others, then in the long run ${law}. Written at ${k} indices in a row, that is a linear system for the coefficients, in ${2 * k} terms of ${series}. If its solution settles, it is the factor.`,
    prose`Si ${factor} contient ${k} racines plus ${isPhi ? "grandes" : "petites"} en module que toutes les autres, on a à la longue ${law}. Écrite à ${k} indices consécutifs, cette relation est un système linéaire pour les coefficients, qui emploie ${2 * k} termes de ${series}. Si sa solution se fixe, c’est le facteur.`,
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
  const headings = powers.map((power) => indexed("c", degree - power));
  const cells = (factor: string[]) =>
    degree === 1 ? [sumOfRoots(factor)] : powers.map((power) => factor[power]);
  const points = readings.flatMap(({ mu, factor }): [number, number][] =>
    factor && mu <= lastPlotted && Number.isFinite(Number(sumOfRoots(factor)))
      ? [[mu, Number(sumOfRoots(factor))]]
      : [],
  );
  const plotted = degree === 1 ? say("ratio", "rapport") : say("sum of the roots", "somme des racines");
  const withTerms = shown.filter(({ terms }) => terms?.length);
  const termHeadings = Array.from({ length: 2 * degree }, (_, k) => termOf(seriesName(trial), k - 1));
  const termsTable = table(
    say("The terms used at each index", "Les termes employés à chaque indice"),
    [muSymbol, ...termHeadings],
    withTerms.map(({ mu, terms = [] }) => row([mu, ...terms.map(numeral)])),
  );
  // Two terms fit beside their ratio; more need a table of their own.
  const isBeside = degree === 1 && withTerms.length > 0;
  const beside = ({ terms = [] }: HanegraeffReading) =>
    !isBeside ? [] : terms.length > 0 ? terms.map(numeral) : ["–", "–"];
  return [
    paragraph(ruleOf(trial, y, language)),
    degree > 1 && withTerms.length > 0 && termsTable,
    table(
      degree === 1
        ? say(
            "The ratios, and what dividing by the factor leaves",
            "Les rapports, et ce que laisse la division par le facteur",
          )
        : say(
            "The factor’s coefficients, and what dividing by it leaves",
            "Les coefficients du facteur, et ce que laisse la division",
          ),
      [
        muSymbol,
        ...(isBeside ? termHeadings : []),
        ...(degree === 1 ? [say("Ratio", "Rapport")] : headings),
        say("Remainder", "Reste"),
      ],
      shown.map((reading) =>
        reading.factor
          ? row([
              reading.mu,
              ...beside(reading),
              ...cells(reading.factor).map(numeral),
              reading.remainderDigits ? raised("10", -reading.remainderDigits) : say("large", "grand"),
            ])
          : row([reading.mu, ...beside(reading), failure(reading)]),
      ),
    ),
    points.length > 1 &&
      chart(say("Index by index", "D’indice en indice"), "μ", plotted, [{ name: plotted, points }]),
  ];
}

export function presentAttempt(attempt: HanegraeffAttempt, context: Context): Blocks {
  const { unknown, language } = context;
  const say = speaker(language);
  const y = isSubstituted(attempt) ? (context.next ?? otherLetter(unknown)) : math(unknown);
  const best = presentBest(attempt.best, y, language);
  return [
    presentSubstitution(attempt, y, context),
    presentSeries(attempt, context),
    presentRejected(attempt, language),
    attempt.settled
      ? [best, presentFormulas(attempt, y, language)]
      : attempt.best.readings.slice(-1).some(({ remainderDigits }) => remainderDigits) &&
        section(say("The trial that came nearest", "L’essai le plus proche d’aboutir"), best, {
          closed: true,
        }),
  ];
}
