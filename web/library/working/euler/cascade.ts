import {
  type Blocks,
  display,
  leftColumn,
  math,
  numeral,
  paragraph,
  prose,
  row,
  section,
  table,
} from "../../document.ts";
import { type Language, speaker } from "../../language.ts";
import type { EulerExpansion, EulerLevel, EulerWorking } from "../../types/euler.ts";
import type { Formula } from "../../types/message.ts";
import { approximately, equation, figure, formula, primed } from "../notation.ts";
import { presentRest, presentTerms, slopeSymbol, xZero, yZero } from "./series.ts";

const seriesFormula = math(
  "x₀ - (y₀/y₀′)(1 - y₀² y₀‴/(6 y₀′³) + y₀³ y₀⁗/(24 y₀′⁴) + …)",
  "x_0 - \\frac{y_0}{y_0'} \\left(1 - \\frac{y_0^2\\, y_0'''}{6\\, {y_0'}^3} + \\frac{y_0^3\\, y_0^{(4)}}{24\\, {y_0'}^4} + \\cdots\\right)",
);
const seriesOpen = 2;

function summaryTable(expansions: EulerExpansion[], language: Language): Blocks {
  const say = speaker(language);
  const verdicts = {
    converges: say("converges", "converge"),
    slow: say("too slow: proved root taken", "trop lente : racine prouvée reprise"),
    diverges: say("diverges: proved root taken", "diverge : racine prouvée reprise"),
  };
  return table(
    say("One series at each inflection point", "Une série en chaque point d’inflexion"),
    [xZero, yZero, slopeSymbol, formula`R`, say("Root", "Racine"), leftColumn(say("Series", "Série"))],
    expansions.map(({ x0, y0, slope, radius, verdict, sum, borrowed }) =>
      row([...[x0, y0, slope, radius ?? "", borrowed ?? sum].map(numeral), verdicts[verdict]]),
    ),
  );
}

function presentLevel(level: EulerLevel, x: Formula, language: Language): Blocks {
  const say = speaker(language);
  const { order, expansions } = level;
  const name = primed("f", order);
  const details = expansions.map((expansion, k) => {
    const point = formula`${xZero} ${approximately} ${figure(expansion.x0)}`;
    return section(
      say(prose`The series at ${point}`, prose`La série en ${point}`),
      presentTerms(expansion, language),
      {
        closed: k >= seriesOpen,
      },
    );
  });
  return section(say(prose`The roots of ${name}`, prose`Les racines de ${name}`), [
    order > 0 && display(equation(level.polynomial, x)),
    expansions.length > 0 && [
      summaryTable(expansions, language),
      order === 0 && details,
      presentRest(level, x, language),
    ],
    order > 0 &&
      paragraph(
        say(
          prose`So the inflection points of ${primed("f", order - 2)} are: `,
          prose`D’où les points d’inflexion de ${primed("f", order - 2)} : `,
        ),
        level.roots.map((root, k) => [k > 0 ? say("; ", " ; ") : "", numeral(root)]),
        ".",
      ),
  ]);
}

export function presentCascade({ levels, symbol: unknown }: EulerWorking, language: Language): Blocks {
  const say = speaker(language);
  const [f, second] = [formula`f`, primed("f", 2)];
  const [test, radius] = [formula`|${yZero}| ${math("≤", "\\le")} R`, formula`R`];
  return [
    paragraph(
      say(
        prose`Every root is real, so each inflection point ${xZero} has one root beside it. With ${yZero}, ${slopeSymbol}, … the value and the derivatives there, expanding the inverse function gives that root:`,
        prose`Toutes les racines étant réelles, chaque point d’inflexion ${xZero} est voisin d’une racine. Si ${yZero}, ${slopeSymbol}, … sont la valeur et les dérivées en ce point, le développement de la fonction réciproque donne cette racine :`,
      ),
    ),
    display(formula`${unknown} = ${seriesFormula}`),
    paragraph(
      say(
        prose`It converges when ${test}, where ${radius} is the smaller of two heights: up from the inflection point to the next peak, and down to the next trough. The inflection points of ${f} are the roots of ${second}, which are found in the same way, so the work starts from a derivative of degree 1 or 2.`,
        prose`Elle converge quand ${test}, où ${radius} est la plus petite des deux dénivellations entre le point d’inflexion et les extremums voisins. Les points d’inflexion de ${f} sont les racines de ${second}, qui se trouvent de la même façon : le calcul part donc d’une dérivée de degré 1 ou 2.`,
      ),
    ),
    levels.map((level) => presentLevel(level, unknown, language)),
  ];
}
