import {
  type Blocks,
  display,
  type MathSpan,
  math,
  numeral,
  paragraph,
  prose,
  section,
  strong,
} from "../../document.ts";
import { type Language, speaker } from "../../language.ts";
import type { EulerCubic, EulerWorking } from "../../types/euler.ts";
import { presentEstimate } from "../estimates.ts";
import { approximately, figure, formula, indexed, type Piece, sumOfProducts } from "../notation.ts";
import { presentRest, presentTerms, slopeSymbol, xZero, yZero } from "./series.ts";

const Q = math("y₀² y₀‴ / y₀′³", "\\frac{y_0^2\\, y_0'''}{{y_0'}^3}");
const seriesFormula = math(
  "x₀ - (y₀/y₀′) Σ C(3s, s)/(2s + 1) (-q/6)^s",
  "x_0 - \\frac{y_0}{y_0'} \\sum_{s \\ge 0} \\binom{3s}{s} \\frac{1}{2s + 1} \\left(-\\frac{q}{6}\\right)^s",
);
const shortcutFormula = math(
  "x₀ - (y₀/y₀′)(1 - ln(1 + q)/6)",
  "x_0 - \\frac{y_0}{y_0'} \\left(1 - \\frac{\\ln(1 + q)}{6}\\right)",
);
const thetaSymbol = math("ϑ(q)", "\\vartheta(q)");

function convergenceTest({ q, shortcut }: EulerCubic, language: Language): Blocks {
  const say = speaker(language);
  const [size, limit] = [formula`|q|`, formula`8/9`];
  if (q.replace("-", "") === "8/9") {
    return paragraph(
      say(
        prose`Here ${size} is exactly ${limit}, the very edge of convergence; a double root always puts it there.`,
        prose`Ici ${size} vaut exactement ${limit}, à l’extrême limite de la convergence ; c’est toujours le cas avec une racine double.`,
      ),
    );
  }
  return paragraph(
    say(
      prose`The series converges when ${size} is below ${limit}, as it always is with three distinct real roots. Here it is ${shortcut ? "below" : "above"}.`,
      prose`La série converge quand ${size} est inférieur à ${limit}, ce qui est toujours vrai avec trois racines réelles distinctes. Ici il est ${shortcut ? "inférieur" : "supérieur"}.`,
    ),
  );
}

function presentTheorem({ theorem, theta }: EulerCubic, language: Language): Blocks {
  if (!theorem || theta === null || theta === "0") return null;
  const say = speaker(language);
  const [first, second, third] = [1, 2, 3].map((rank) => indexed("x", rank));
  const order = formula`${first} < ${second} < ${third}`;
  const general = formula`${figure("2/9")} (${third} - ${first}) ${thetaSymbol}`;
  const numbers = sumOfProducts([[1, "2/9", theorem.spread, theta]]);
  return [
    paragraph(
      strong(say("Górecki and Turowicz’s theorem 2.", "Théorème 2 de Górecki et Turowicz.")),
      say(
        prose` With three real roots ${order}, the shortcut misses ${second} by at most`,
        prose` Avec trois racines réelles ${order}, le raccourci s’écarte de ${second} d’au plus`,
      ),
    ),
    display(formula`${general} ${approximately} ${numbers} ${approximately} ${figure(theorem.bound)}`),
    paragraph(
      say(
        prose`It really misses by ${numeral(theorem.error)}. The bound needs the outer roots, which come from the proved answer here; its point is that ${thetaSymbol} is small.`,
        prose`L’écart réel est de ${numeral(theorem.error)}. Cette borne demande les racines extrêmes, prises ici dans la réponse prouvée ; son intérêt est que ${thetaSymbol} est petit.`,
      ),
    ),
  ];
}

/** "x₀ = 7/3", or an exact form and then its decimals. */
function statement(name: Piece, cubic: EulerCubic, key: "x0" | "y0" | "slope" | "q"): MathSpan {
  const form = cubic.forms?.[key];
  return form
    ? formula`${name} = ${form} ${approximately} ${figure(cubic[key])}`
    : formula`${name} = ${figure(cubic[key])}`;
}

function presentShortcut(cubic: EulerCubic, language: Language): Blocks {
  const { shortcut, theta } = cubic;
  if (!shortcut?.estimate || theta === null) return null;
  const say = speaker(language);
  const [value, digits] = [presentEstimate(shortcut.estimate), shortcut.digits ?? 0];
  const [error, size] = [
    formula`(${yZero}/${slopeSymbol})${thetaSymbol}`,
    formula`${thetaSymbol} ${approximately} ${figure(theta)}`,
  ];
  return section(say("The logarithmic shortcut", "Le raccourci logarithmique"), [
    paragraph(
      say(
        "The series begins just as that of a logarithm does, so one logarithm can stand for all of it:",
        "La série commence exactement comme celle d’un logarithme, si bien qu’un seul logarithme peut en tenir lieu :",
      ),
    ),
    display(shortcutFormula),
    paragraph(
      say(
        prose`This gives ${value} (digits that agree with the proved root: ${digits}). The root is the shortcut less ${error}, where ${thetaSymbol} is what the logarithm leaves out of the series; here ${size}.`,
        prose`On trouve ${value} (chiffres en accord avec la racine prouvée : ${digits}). La racine est ce raccourci diminué de ${error}, où ${thetaSymbol} est ce que le logarithme néglige de la série ; ici ${size}.`,
      ),
    ),
    presentTheorem(cubic, language),
  ]);
}

export function presentCubic(
  { levels: [level], symbol: x }: EulerWorking,
  cubic: EulerCubic,
  language: Language,
): Blocks {
  const say = speaker(language);
  const [point, value, slope] = [
    statement(xZero, cubic, "x0"),
    statement(yZero, cubic, "y0"),
    statement(slopeSymbol, cubic, "slope"),
  ];
  const third = formula`${math("y₀‴", "y_0'''")}${cubic.third ? formula` = ${figure(cubic.third)}` : ""}`;
  const decimal = cubic.q.includes("/") ? formula` ${approximately} ${figure(cubic.qDecimal)}` : "";
  return [
    section(say("The inflection point", "Le point d’inflexion"), [
      paragraph(
        say(
          prose`A curve is most nearly straight at its inflection point, where the second derivative is zero. Here that is ${point}, where the value is ${value} and the slope ${slope}; the third derivative, ${third}, is constant. One number measures how far the curve bends before it reaches the axis:`,
          prose`C’est en son point d’inflexion, où la dérivée seconde s’annule, qu’une courbe est le plus près d’être droite. C’est ici ${point}, où la valeur est ${value} et la pente ${slope} ; la dérivée troisième, ${third}, est constante. Un seul nombre mesure combien la courbe s’infléchit avant d’atteindre l’axe :`,
        ),
      ),
      display(formula`${statement(formula`q = ${Q}`, cubic, "q")}${decimal}`),
      convergenceTest(cubic, language),
    ]),
    section(say("The series", "La série"), [
      paragraph(
        say(
          prose`Expanding the inverse function about that point gives the root nearest to it. The first term follows the tangent, and the others correct it.`,
          prose`Le développement de la fonction réciproque en ce point donne la racine la plus proche. Le premier terme suit la tangente, les autres le corrigent.`,
        ),
      ),
      display(formula`${x} = ${seriesFormula}`),
      presentTerms(level.expansions[0], language),
    ]),
    presentShortcut(cubic, language),
    section(say("The other two roots", "Les deux autres racines"), presentRest(level, x, language)),
  ];
}
