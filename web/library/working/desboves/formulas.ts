import {
  type Blocks,
  display,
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
import type { DesbovesPolynomialWorking as Working } from "../../types/desboves.ts";
import {
  approximately,
  bracketed,
  combination,
  figure,
  formula,
  fraction,
  joined,
  type Piece,
  primed,
  raised,
  sumOfProducts,
} from "../notation.ts";
import { backwardDifference } from "./lines.ts";

const alpha = math("(α)", "(\\alpha)");
const fineDifference = math("δ", "\\delta ");
/** Past this degree the relations are too long to write as formulas. */
const highestWrittenOut = 4;

function relationFormulas(relations: string[][]): Blocks {
  return relations.map((coefficients, index) => {
    const sumOf = (difference: MathSpan) =>
      combination(coefficients.map((coefficient, k) => [coefficient, raised(difference, index + 1 + k)]));
    const coarse = coefficients.length > 1 ? bracketed(sumOf(backwardDifference)) : sumOf(backwardDifference);
    return display(formula`${sumOf(fineDifference)} = ${fraction("1", raised("10", index + 1))} ${coarse}`);
  });
}

function relationTable(relations: string[][], language: Language): Blocks {
  const say = speaker(language);
  const [k, scale] = [formula`k`, raised("10", "k")];
  return section(
    say("The coefficients of the relations", "Les coefficients des relations"),
    table(
      say(
        prose`Row ${k}, applied to the ${fineDifference}, equals the same row applied to the ${backwardDifference}, divided by ${scale}`,
        prose`La ligne ${k}, appliquée aux ${fineDifference}, égale la même ligne appliquée aux ${backwardDifference}, divisée par ${scale}`,
      ),
      [k, ...relations.map((_, index) => raised(backwardDifference, index + 1))],
      relations.map((coefficients, index) =>
        row([index + 1, ...Array(index).fill(""), ...coefficients.map(numeral)]),
      ),
    ),
    { closed: true },
  );
}

/** The relations of the highest orders, which are the shortest, solved at one point. */
function relationsInNumbers({ relations, tenth }: Working, language: Language): Blocks {
  if (!tenth) return null;
  const say = speaker(language);
  const { a, coarse, derivatives, fine } = tenth;
  const degree = relations.length;
  const orders = Array.from({ length: Math.min(degree, highestWrittenOut) }, (_, k) => degree - k);
  const equals = [...coarse, ...derivatives, ...fine].some((entry) => /\de/.test(entry))
    ? approximately
    : "=";
  const termsOf = (order: number, line: string[], sign: 1 | -1) =>
    relations[order - 1].map((weight, k): [1 | -1, string, string] => [sign, weight, line[order + k]]);
  const worked = (name: Piece, sum: MathSpan, value: string) =>
    display(joined([name, ...(sum.text === value ? [] : [sum]), figure(value)], formula` ${equals} `));
  const lineOf = (line: string[]) => line.map((entry, k) => [k > 0 ? say("; ", " ; ") : "", numeral(entry)]);
  const [at, value] = [formula`a = ${figure(a)}`, formula`f(${figure(a)})`];
  return [
    paragraph(
      say(
        prose`For example, at ${at} the oblique line is ${lineOf(coarse)}. Its sums of ${backwardDifference}, as in the relations, are the derivatives there:`,
        prose`Par exemple, pour ${at}, la ligne oblique est ${lineOf(coarse)}. Ses sommes de ${backwardDifference}, comme dans les relations, sont les dérivées en ce point :`,
      ),
    ),
    orders.map((order) =>
      worked(
        formula`${primed("f", order)}(${figure(a)})`,
        sumOfProducts(termsOf(order, coarse, 1)),
        derivatives[order],
      ),
    ),
    paragraph(
      say(
        prose`Divide each by its power of 10, and take away the terms in the ${fineDifference} already found:`,
        prose`On divise chacune par sa puissance de 10, et l’on retranche les termes en ${fineDifference} déjà trouvés :`,
      ),
    ),
    orders.map((order) => {
      const share = `1/1${"0".repeat(order)}`;
      const sum = sumOfProducts([[1, share, derivatives[order]], ...termsOf(order, fine, -1).slice(1)]);
      return worked(raised(fineDifference, order), sum, fine[order]);
    }),
    paragraph(
      degree > orders.length
        ? say("The lower orders follow in the same way. ", "Les ordres inférieurs s’obtiennent de même. ")
        : "",
      say(
        prose`With ${value} in front, the line at step ${numeral("0.1")} is ${lineOf(fine)}. Additions carry it on from there.`,
        prose`Avec ${value} en tête, la ligne pour le pas de ${numeral("0.1")} est ${lineOf(fine)}. De simples additions donnent les suivantes.`,
      ),
    ),
  ];
}

export function presentRelations(working: Working, language: Language): Blocks {
  const { relations } = working;
  const say = speaker(language);
  const identity = math("h^k f^(k) = (-ln(1 - ∇))^k f", "h^k f^{(k)} = (-\\ln(1 - {\\nabla}))^k f");
  return section(say("From one step to a tenth of it", "D’un pas à son dixième"), [
    paragraph(
      say(
        prose`At any step ${formula`h`}, each derivative is a fixed sum of the differences: ${identity}. Writing it at two steps ties the differences ${fineDifference} at a tenth of the step to those we have, by the relations that Desboves calls ${alpha}. The last relation gives the last ${fineDifference}, and each one before it gives one more.`,
        prose`Pour tout pas ${formula`h`}, chaque dérivée est une somme fixe des différences : ${identity}. En l’écrivant pour deux pas, on relie les différences ${fineDifference} du dixième de pas à celles que l’on connaît, par les relations que Desboves note ${alpha}. La dernière relation donne le dernier ${fineDifference}, et chacune des précédentes en donne un de plus.`,
      ),
    ),
    relations.length <= highestWrittenOut ? relationFormulas(relations) : relationTable(relations, language),
    relationsInNumbers(working, language),
  ]);
}

export function presentLaplace({ laplace, symbol: x }: Working, language: Language): Blocks {
  const say = speaker(language);
  const { cases } = laplace;
  const general = math(
    "f(a) + Σ t(t + kr - 1)…(t + kr - k + 1)/k! · Δ^k f(a - krh)",
    "f(a) + \\sum_{k \\ge 1} \\frac{t(t + kr - 1) \\cdots (t + kr - k + 1)}{k!} \\Delta^k f(a - krh)",
  );
  const [t, r] = [formula`t = (${x} - a)/h`, (value: number) => formula`r = ${figure(value)}`];
  const [at, value] = [
    formula`a = ${figure(laplace.a)}`,
    formula`f(${figure(laplace.x)}) = ${figure(laplace.value)}`,
  ];
  return section(
    say("Why the bound holds: Laplace’s formula", "Pourquoi la limite est juste : la formule de Laplace"),
    [
      display(formula`f(${x}) = ${general}`),
      paragraph(
        say(
          prose`Here ${t}. The case ${r(0)} is Newton’s formula, on a vertical line, and ${r(1)} is Desboves’s, on an oblique one. For ${r(1)} every factor is positive beyond ${formula`a`}, so a positive line leaves no room for a root. From ${at}, each case gives ${value}:`,
          prose`Ici ${t}. Le cas ${r(0)} est la formule de Newton, sur une ligne verticale, et ${r(1)} celle de Desboves, sur une ligne oblique. Pour ${r(1)}, tous les facteurs sont positifs au-delà de ${formula`a`} : une ligne positive ne laisse donc place à aucune racine. À partir de ${at}, chaque cas donne ${value} :`,
        ),
      ),
      table(
        say("The terms of the formula", "Les termes de la formule"),
        [formula`k`, ...cases.map((each) => r(each.r))],
        [
          ...cases[0].terms.map((_, k) => row([k, ...cases.map(({ terms }) => numeral(terms[k]))])),
          row([say("Sum", "Somme"), ...cases.map(({ sum }) => numeral(sum))], { key: true }),
        ],
      ),
    ],
    { closed: true },
  );
}
