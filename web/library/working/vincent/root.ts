import {
  type Blocks,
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
import type { Formula } from "../../types/message.ts";
import type {
  VincentDecimalStage,
  VincentNewtonStep,
  VincentRoot,
  VincentWorking,
} from "../../types/vincent.ts";
import { presentEstimate, tieOf } from "../estimates.ts";
import {
  approximately,
  bracketed,
  dots,
  equation,
  figure,
  formula,
  fraction,
  joined,
  negated,
  otherLetter,
  type Piece,
  polynomial,
  primed,
  raised,
} from "../notation.ts";
import { keyRows, substitution, tableauTable, unknownAfter } from "./tableaux.ts";

interface Context {
  index: number;
  unknown: Formula;
  language: Language;
  /** The rule of the decimal stage is stated once, for the first root that needs it. */
  statesRule: boolean;
  /** An earlier root had the same decimal stage. */
  repeatsStage: boolean;
}

const maxTerms = 16;

/** The unknown after that many terms. The last of all has a letter of its own. */
function unknownAt(depth: number, root: VincentRoot, unknown: Formula): MathSpan {
  const isLast = root.decimalStage !== null && depth === root.separatedAfter + root.further.length - 1;
  return isLast ? otherLetter(unknown) : unknownAfter(depth, unknown, root.negative);
}

function bracketNotation({ terms, period, exact }: VincentRoot): MathSpan {
  const shown: Piece[] = terms.slice(0, period ? Math.max(1, period.start) : maxTerms);
  if (period) {
    // The whole part is always written, so a period that begins with it is turned by one term.
    const [first, ...others] = period.terms;
    const cycle = (period.start === 0 ? [...others, first] : period.terms).join(", ");
    shown.push(math(`(${cycle})`, `\\overline{${cycle}}`));
  } else if (exact === null || terms.length > maxTerms) shown.push(dots);
  const [whole, ...rest] = shown;
  return rest.length === 0 ? formula`[${whole}]` : formula`[${whole}; ${joined(rest, ", ")}]`;
}

function presentFurther(root: VincentRoot, { unknown, language }: Context): Blocks {
  const say = speaker(language);
  const steps = root.further.map((tableau) => {
    const depth = tableau.path.length;
    const next = unknownAt(depth, root, unknown);
    return {
      tableau,
      next,
      put: substitution(unknownAfter(depth - 1, unknown, root.negative), root.terms[depth - 1], next),
    };
  });
  return [
    table(
      say(
        "The root is alone now. Each new unknown’s whole part is the next term.",
        "La racine est désormais isolée. La partie entière de chaque nouvelle inconnue est le terme suivant.",
      ),
      [leftColumn(say("Put", "On pose")), say("Term", "Terme"), leftColumn(say("Equation", "Équation"))],
      steps.map(({ tableau, next, put }) =>
        row([put, numeral(root.terms[tableau.path.length]), equation(tableau.equation, next)]),
      ),
    ),
    section(
      say("The tableaux that give these whole parts", "Les tableaux qui donnent ces parties entières"),
      steps.map(({ tableau, next }) => tableauTable(tableau.rows, next, keyRows(tableau), language)),
      { closed: true },
    ),
  ];
}

function presentExpansion(root: VincentRoot, { index, unknown, language }: Context): Blocks {
  const say = speaker(language);
  const meaning = formula`[a; b, c, ${dots}] = a + ${math("1/(b + 1/(c + …))", "\\frac{1}{b + \\frac{1}{c + \\cdots}}")}`;
  const value = root.exact?.includes("/") ? formula` = ${figure(root.exact)}` : "";
  const convergents = root.convergents.map(([above, below]) =>
    numeral((root.negative ? negated(above) : above) + (below === "1" ? "" : `/${below}`)),
  );
  return [
    index === 0 &&
      paragraph(
        say(
          prose`The whole parts make the root’s continued fraction, written ${meaning}:`,
          prose`Les parties entières forment la fraction continue de la racine, notée ${meaning} :`,
        ),
      ),
    display(formula`${unknown} = ${root.negative ? "-" : ""}${bracketNotation(root)}${value}`),
    root.period &&
      paragraph(
        say(
          "The marked terms repeat for ever: the quadratic that they lead to divides the equation exactly.",
          "Les termes marqués se répètent indéfiniment : le trinôme auquel ils conduisent divise exactement l’équation.",
        ),
      ),
    root.terms.length > 1 &&
      paragraph(
        say(
          "Cutting the fraction short gives the convergents, which fall on each side of its value in turn: ",
          "En arrêtant la fraction, on obtient les réduites, tour à tour de part et d’autre de sa valeur : ",
        ),
        convergents.map((convergent, k) => [k > 0 ? ", " : "", convergent]),
        ".",
      ),
  ];
}

function newtonTable(steps: VincentNewtonStep[], language: Language) {
  const say = speaker(language);
  const [slope, curvature] = [primed("f", 1), primed("f", 2)];
  return table(
    say("The decimal stage", "Le calcul décimal"),
    [
      leftColumn(formula`g`),
      formula`f(g)`,
      formula`${slope}(g)`,
      formula`${curvature}(g)/2`,
      formula`M`,
      math("ν", "\\nu"),
      formula`h`,
      say("Decimals", "Décimales"),
    ],
    steps.map((step) =>
      row([
        ...[step.g, step.value, step.slope, step.halfCurvature].map(numeral),
        step.bound === null ? "–" : numeral(step.bound),
        step.nu ?? "–",
        step.h === null ? say("by signs", "par les signes") : numeral(step.h),
        step.overshot ? ["† ", step.decimals] : step.decimals,
      ]),
    ),
  );
}

function newtonRule(language: Language): Blocks {
  const [slope, nu] = [formula`${primed("f", 1)}(g)`, math("ν", "\\nu")];
  const step = formula`h = -f(g)/${slope}`;
  const bound = formula`M = ${primed("f", 2)}(${primed("g", 1)})/(2${slope})`;
  const [n, gained, error] = [formula`n`, formula`2n - ${nu}`, formula`M${raised("h", 2)}`];
  const [g, upper, ready] = [formula`g`, primed("g", 1), formula`n > ${nu}`];
  return paragraph(
    speaker(language)(
      prose`Now call this equation ${formula`f`}. If its root lies between ${g} and ${upper}, known to ${n} decimals, Newton’s step ${step} is off by less than ${error}, where ${bound}. So it gives ${gained} decimals, ${nu} being the count of digits in the whole part of ${formula`M`} (0 or less below 1). Until the slope is positive and ${ready}, the next digit is found by signs instead.`,
      prose`Notons maintenant ${formula`f`} cette équation. Si sa racine, connue avec ${n} décimales, est entre ${g} et ${upper}, le pas de Newton ${step} se trompe de moins de ${error}, où ${bound}. Il donne donc ${gained} décimales, ${nu} étant le nombre de chiffres de la partie entière de ${formula`M`} (0 ou moins au-dessous de 1). Tant qu’on n’a pas une pente positive et ${ready}, le chiffre suivant se trouve par les signes.`,
    ),
  );
}

function presentNewton(steps: VincentNewtonStep[], language: Language): Blocks {
  const remark = speaker(language)(
    "† The step always overshoots a little. Here the sign of the equation showed that the last decimal had to be lowered by one.",
    "† Le pas est toujours un peu trop grand. Ici, le signe de l’équation a montré qu’il fallait diminuer d’une unité la dernière décimale.",
  );
  return [newtonTable(steps, language), steps.some(({ overshot }) => overshot) && paragraph(remark)];
}

function presentDecimals(root: VincentRoot, stage: VincentDecimalStage, context: Context): Blocks {
  const { statesRule, repeatsStage, unknown, language } = context;
  const say = speaker(language);
  const [x, y] = [math(unknown), otherLetter(unknown)];
  const below = polynomial(stage.denominator, y);
  const inY = formula`${x} = ${root.negative ? "-" : ""}${fraction(polynomial(stage.numerator, y), below)}`;
  const unit = stage.decimals === 0 ? "1" : raised("10", -stage.decimals);
  const bound = formula`${fraction(unit, raised(below.text === y.text ? y : bracketed(below), 2))} ${approximately} ${figure(root.error)}`;
  return [
    paragraph(
      say(
        prose`In the last unknown, the root is ${inY}, where ${y} is the root above 1 of`,
        prose`En fonction de la dernière inconnue, la racine est ${inY}, où ${y} est la racine supérieure à 1 de`,
      ),
    ),
    display(equation(stage.equation, y)),
    statesRule && newtonRule(language),
    repeatsStage
      ? paragraph(
          say("This equation has already been solved above.", "Cette équation a déjà été résolue plus haut."),
        )
      : stage.steps.length > 0 && presentNewton(stage.steps, language),
    paragraph(
      say(
        prose`So ${formula`${y} ${approximately}`} ${numeral(stage.y)}. Put back into the fraction, this gives ${x} with an error below ${bound}.`,
        prose`Ainsi ${formula`${y} ${approximately}`} ${numeral(stage.y)}. Reportée dans la fraction, cette valeur donne ${x} avec une erreur inférieure à ${bound}.`,
      ),
    ),
  ];
}

function presentRoot(root: VincentRoot, context: Context): Blocks {
  const say = speaker(context.language);
  const value =
    root.exact === null && root.estimate ? presentEstimate(root.estimate) : numeral(root.exact ?? "");
  return section(
    [say("The root ", "La racine "), value],
    [
      root.further.length > 0 && presentFurther(root, context),
      presentExpansion(root, context),
      root.decimalStage && presentDecimals(root, root.decimalStage, context),
    ],
    { ...tieOf(root.proved), closed: context.index > 2 },
  );
}

export function presentRoots({ roots, symbol: unknown }: VincentWorking, language: Language): Blocks {
  // A whole number is read straight off the first tableau.
  const shown = roots.filter(({ exact, terms }) => exact === null || terms.length > 1);
  const firstWithSteps = shown.findIndex(({ decimalStage }) => decimalStage?.steps.length);
  const stages = shown.map(({ decimalStage }) => `${decimalStage?.equation} ${decimalStage?.y}`);
  return shown.map((root, index) =>
    presentRoot(root, {
      index,
      unknown,
      language,
      statesRule: index === firstWithSteps,
      repeatsStage: stages.indexOf(stages[index]) < index,
    }),
  );
}
