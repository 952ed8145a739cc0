import {
  type Block,
  type Blocks,
  blocks,
  display,
  list,
  math,
  paragraph,
  prose,
  section,
} from "../document.ts";
import { type Language, speaker } from "../language.ts";
import type { Coefficients } from "../types/estimates.ts";
import type { HanegraeffSplit, HanegraeffSquaring, HanegraeffWorking } from "../types/hanegraeff.ts";
import type { Formula } from "../types/message.ts";
import { comparisonTable, presentSubject } from "./estimates.ts";
import { isSubstituted, presentAttempt } from "./hanegraeff/attempt.ts";
import { phiSymbol, psiSymbol } from "./hanegraeff/symbols.ts";
import {
  approximately,
  combination,
  equation,
  formula,
  otherLetter,
  type Piece,
  polynomial,
  product,
  raised,
} from "./notation.ts";

const splitsOpen = 2;

function presentParts(
  { parts, unreduced, unrounded, symbol: x }: HanegraeffWorking,
  language: Language,
): Blocks {
  const say = speaker(language);
  const hasZero = parts.some((part) => part.polynomial[0] === "0");
  const repeats = parts.some((part) => part.multiplicity > 1 && part.polynomial[0] !== "0");
  return [
    unreduced &&
      section(
        say("A first try", "Un premier essai"),
        presentAttempt(unreduced, { unknown: x, language, explains: true }),
      ),
    hasZero &&
      paragraph(
        say(
          prose`The constant term is zero, so ${math(x)} is a factor, and is taken out first.`,
          prose`Le terme constant est nul : ${math(x)} est en facteur, et on commence par le sortir.`,
        ),
      ),
    repeats &&
      paragraph(
        say(
          "The equation has a repeated root. That slows the ratios to a crawl, and no shift can part a root from itself, so common factors with the derivative are used first to sort the roots by multiplicity.",
          "L’équation a une racine multiple. Les rapports n’avancent alors que très lentement, et aucun décalage ne sépare une racine d’elle-même : on trie donc d’abord les racines par multiplicité, grâce aux facteurs communs avec la dérivée.",
        ),
      ),
    (hasZero || repeats) && display(formula`f(${x}) ${unrounded ? approximately : "="} ${product(parts, x)}`),
  ];
}

function factorList(
  factor: Coefficients,
  cofactor: Coefficients,
  unknown: Piece,
  language: Language,
): Blocks {
  const say = speaker(language);
  return list([
    [say("factor: ", "facteur : "), polynomial(factor, unknown)],
    [say("cofactor: ", "cofacteur : "), polynomial(cofactor, unknown)],
  ]);
}

/** The same polynomial, with the square of the unknown for its unknown. */
const inSquares = (coefficients: Coefficients): Coefficients =>
  coefficients.flatMap((each) => ["0", each]).slice(1);

function presentSquaring(squaring: HanegraeffSquaring, x: Formula, language: Language): Blocks {
  const say = speaker(language);
  const z = math(x.text === "z" ? "w" : "z");
  const next = math(x.text === "y" ? "t" : "y");
  const [opposite, square] = [formula`-${x}`, raised(x, 2)];
  const remedy = formula`${square} = ${z} + ${x.text === "k" ? "c" : "k"}`;
  const put = formula`${square} = ${combination([
    ["1", z],
    [squaring.k, ""],
  ])}`;
  const [inZ, inX] = [polynomial(squaring.factor, z), polynomial(inSquares(squaring.factorOfSquares), x)];
  return [
    paragraph(
      say(
        prose`Roots at the same distance from zero, or nearly, pull on the series equally. Hanegraeff’s remedy is to put ${remedy}. Going back to the polynomial in ${math(x)}, multiply it by the same with ${opposite} for ${math(x)}. That leaves only powers of ${square}:`,
        prose`Des racines à la même distance de zéro, ou presque, pèsent autant l’une que l’autre sur la série. Le remède de Hanegraeff est de poser ${remedy}. Revenons au polynôme en ${math(x)}, et multiplions-le par celui où ${opposite} remplace ${math(x)}. Il ne reste que des puissances de ${square} :`,
      ),
    ),
    display(equation(inSquares(squaring.squares), x)),
    paragraph(
      say(
        prose`With ${put}, the roots come to differ in size:`,
        prose`Avec ${put}, les racines prennent des modules différents :`,
      ),
    ),
    display(equation(squaring.equation, z)),
    presentAttempt(squaring.attempt, { unknown: z, next, language, explains: false }),
    paragraph(
      say(
        prose`The factor settles on ${inZ}, which is ${inX}. That is the product of two factors with opposite roots. The one that divides our polynomial is kept, and the quotient is the cofactor:`,
        prose`Le facteur se fixe sur ${inZ}, c’est-à-dire ${inX}. C’est le produit de deux facteurs aux racines opposées. On garde celui qui divise notre polynôme, et le quotient est le cofacteur :`,
      ),
    ),
  ];
}

function presentOutcome(split: HanegraeffSplit, x: Formula, language: Language): Blocks {
  const say = speaker(language);
  if (split.squaring && split.factor && split.cofactor) {
    return [
      presentSquaring(split.squaring, x, language),
      factorList(split.factor, split.cofactor, x, language),
    ];
  }
  const last = split.attempts[split.attempts.length - 1];
  const found = last.best.readings[last.best.readings.length - 1].factor;
  if (!split.factor || !split.cofactor || !split.cofactorInY || !found) {
    return paragraph(
      say(
        "No substitution that was tried makes the ratios settle, so this factor is left whole.",
        "Aucune des substitutions essayées ne stabilise les rapports : ce facteur reste entier.",
      ),
    );
  }
  return [
    paragraph(
      say(
        "At the last index of the table, dividing by the factor leaves almost no remainder, so it is accepted. The quotient is the cofactor.",
        "Au dernier indice du tableau, la division par le facteur ne laisse presque aucun reste : on l’accepte. Le quotient est le cofacteur.",
      ),
    ),
    isSubstituted(last) && [
      factorList(found, split.cofactorInY, otherLetter(x), language),
      paragraph(say(prose`Back in ${math(x)}:`, prose`En revenant à ${math(x)} :`)),
    ],
    factorList(split.factor, split.cofactor, x, language),
  ];
}

function presentSplit(split: HanegraeffSplit, index: number, unknown: Formula, language: Language): Blocks {
  const say = speaker(language);
  const degree = split.polynomial.length - 1;
  return section(
    say(`Split ${index + 1}, of degree ${degree}`, `Décomposition ${index + 1}, de degré ${degree}`),
    [
      display(polynomial(split.polynomial, unknown)),
      split.attempts.map((attempt, k) => [
        k > 0 &&
          paragraph(
            say(
              "Roots at the same distance from zero, or nearly, pull on the series equally. Moving the origin makes their distances differ.",
              "Des racines à la même distance de zéro, ou presque, pèsent autant l’une que l’autre sur la série. Déplacer l’origine rend leurs distances inégales.",
            ),
          ),
        presentAttempt(attempt, { unknown, language, explains: index === 0 && k === 0 }),
      ]),
      presentOutcome(split, unknown, language),
    ],
    { closed: index >= splitsOpen },
  );
}

export function presentHanegraeff(working: HanegraeffWorking, language: Language): Block[] {
  const say = speaker(language);
  const { splits, symbol: unknown } = working;
  return blocks(
    presentSubject(working, language),
    paragraph(
      say(
        prose`The coefficients define two sequences, ${phiSymbol} and ${psiSymbol}, in which each term is a fixed sum of those before it. In the long run ${phiSymbol} feels only the largest roots and ${psiSymbol} only the smallest, so ratios of their terms settle on a factor. Dividing by it leaves a smaller equation, and we start again.`,
        prose`Les coefficients définissent deux suites, ${phiSymbol} et ${psiSymbol}, dont chaque terme est une somme fixe des précédents. À la longue, ${phiSymbol} ne dépend plus que des plus grandes racines et ${psiSymbol} des plus petites, si bien que des rapports de leurs termes se fixent sur un facteur. La division laisse une équation plus simple, et l’on recommence.`,
      ),
    ),
    presentParts(working, language),
    splits.map((split, index) => presentSplit(split, index, unknown, language)),
    section(say("Result", "Résultat"), [
      paragraph(
        splits.length === 0
          ? say(
              "No factor is of degree above 2, so there is nothing for the series to split. The usual formulas give their roots.",
              "Aucun facteur ne dépasse le degré 2 : les séries n’ont rien à décomposer. Les formules usuelles donnent leurs racines.",
            )
          : say(
              "These are the factors. The usual formulas give the roots of the linear and quadratic ones.",
              "Voici les facteurs. Les formules usuelles donnent les racines de ceux du premier et du second degré.",
            ),
      ),
      list(
        working.factors.map((factor) => [
          polynomial(factor.polynomial, unknown),
          factor.multiplicity > 1
            ? say(`, with multiplicity ${factor.multiplicity}`, `, de multiplicité ${factor.multiplicity}`)
            : "",
        ]),
      ),
      working.roots.length > 0 && comparisonTable(working.roots, language),
    ]),
  );
}
