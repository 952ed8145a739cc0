import {
  type Block,
  type Blocks,
  blocks,
  type Content,
  cell,
  leftColumn,
  list,
  math,
  numeral,
  paragraph,
  prose,
  row,
  section,
  type Table,
  table,
} from "../../document.ts";
import { type Language, speaker } from "../../language.ts";
import type { DesbovesTableau, DesbovesPolynomialWorking as Working } from "../../types/desboves.ts";
import type { Formula } from "../../types/message.ts";
import { comparisonTable, leftOutRemark, markRows, presentSubject, withFolds } from "../estimates.ts";
import { figure, formula, type Piece } from "../notation.ts";
import { presentLaplace, presentRelations } from "./formulas.ts";
import {
  backwardDifference,
  forwardDifference,
  obliqueCaption,
  orderHeadings,
  tableauTitle,
} from "./lines.ts";

const tableauxOpen = 4;

/** A column for each line, and one for each run of lines that is left out. */
function verticalTable(
  { vertical, polynomial, lowerBound, firstPositiveVertical }: Working,
  language: Language,
): Table {
  const say = speaker(language);
  const columns = vertical.flatMap((line) =>
    line.leftOutBefore === "0" ? [line] : [line.leftOutBefore, line],
  );
  const isKey = (a: string) => a === lowerBound || a === firstPositiveVertical;
  const headings = columns.map((column) =>
    typeof column === "string"
      ? say(prose`(${numeral(column)} more)`, prose`(${numeral(column)} de plus)`)
      : numeral(column.a),
  );
  return table(
    say("Vertical lines", "Lignes verticales"),
    [leftColumn(formula`a`), ...headings],
    orderHeadings(polynomial.length, forwardDifference).map((heading, order) =>
      row([
        heading,
        ...columns.map((column) =>
          typeof column === "string"
            ? "⋯"
            : cell(numeral(column.differences[order]), isKey(column.a) && "key"),
        ),
      ]),
    ),
  );
}

function presentVertical(working: Working, language: Language): Blocks {
  const say = speaker(language);
  const { lowerBound, firstPositiveVertical: positive, oldUpperBound, polynomial } = working;
  const difference = formula`${forwardDifference}f(a) = f(a + 1) - f(a)`;
  const bound = formula`${figure(positive)} + ${figure(polynomial.length - 1)} - 1 = ${figure(oldUpperBound)}`;
  return section(say("Tableau A: the usual way", "Tableau A : la marche ordinaire"), [
    paragraph(
      say(
        prose`Under each value stands its difference ${difference}, then the difference of that, and so on. The last is constant, so additions alone carry the tableau on.`,
        prose`Sous chaque valeur figure sa différence ${difference}, puis la différence de celle-ci, et ainsi de suite. La dernière est constante, si bien que de simples additions prolongent le tableau.`,
      ),
    ),
    verticalTable(working, language),
    list([
      say(
        prose`The signs alternate at ${numeral(lowerBound)}, so no root lies below ${numeral(lowerBound)}.`,
        prose`Les signes alternent en ${numeral(lowerBound)} : aucune racine n’est inférieure à ${numeral(lowerBound)}.`,
      ),
      say(
        prose`The line at ${numeral(positive)} is all positive. The old rule adds the degree less one: no root lies above ${bound}.`,
        prose`La ligne de ${numeral(positive)} est toute positive. L’ancienne règle ajoute le degré moins un : aucune racine ne dépasse ${bound}.`,
      ),
    ]),
  ]);
}

function fateSentence(
  { from, to, lost, fate }: DesbovesTableau["losses"][number],
  x: Piece,
  language: Language,
) {
  const say = speaker(language);
  const range = formula`${figure(from)} < ${x} < ${figure(to)}`;
  const several = say(
    prose`${lost} variations are lost where ${range}`,
    prose`${lost} variations se perdent pour ${range}`,
  );
  const sentences: Record<typeof fate, Content> = {
    "one-root": say(
      prose`One variation is lost where ${range}: exactly one root lies there.`,
      prose`Une variation se perd pour ${range} : il s’y trouve exactement une racine.`,
    ),
    subdivided: [several, say(", so this step is cut in ten.", " : on partage cet intervalle en dix.")],
    "value-outweighs": [
      several,
      say(
        ", but the value is larger than all that the derivatives can take from it in one step. There is no root: the loss comes from complex roots.",
        ", mais la valeur dépasse tout ce que les dérivées peuvent lui ôter en un pas. Il n’y a pas de racine : la perte vient de racines complexes.",
      ),
    ],
    "monotone-root": [
      several,
      say(
        ", but the slope is too steep to turn in one step. The value changes sign, so there is exactly one root.",
        ", mais la pente est trop forte pour s’inverser en un pas. La valeur change de signe : il y a exactement une racine.",
      ),
    ],
    "monotone-empty": [
      several,
      say(
        ", but the slope is too steep to turn in one step. The value does not cross zero, so there is no root inside.",
        ", mais la pente est trop forte pour s’inverser en un pas. La valeur ne traverse pas zéro : il n’y a pas de racine à l’intérieur.",
      ),
    ],
  };
  return sentences[fate];
}

const zeroSentence = (a: string, language: Language): Content =>
  speaker(language)(
    prose`The value is zero at ${numeral(a)}, which is a root.`,
    prose`La valeur est nulle en ${numeral(a)}, qui est donc une racine.`,
  );

function presentOblique(tableau: DesbovesTableau, x: Formula, language: Language): Blocks {
  const say = speaker(language);
  const count = tableau.rows[0].differences.length;
  const keys = markRows([
    ...tableau.losses.map(({ from, to }) => [from, [from, to]] as const),
    ...tableau.zeros.map((a) => [a, [a, a]] as const),
  ]);
  const zeros = tableau.zeros.map((a) => zeroSentence(a, language));
  return [
    table(
      obliqueCaption(language),
      [formula`a`, leftColumn(say("Signs", "Signes")), "Var.", ...orderHeadings(count, backwardDifference)],
      withFolds(tableau.rows, ({ a, differences, signs, variations }) =>
        row(
          [
            numeral(a),
            signs.map((sign) => "−0+"[sign + 1]).join(""),
            variations,
            ...differences.map(numeral),
          ],
          keys.get(a),
        ),
      ),
      { oblique: { from: 3, to: count + 2 } },
    ),
    keys.size > 0 && list([...zeros, ...tableau.losses.map((loss) => fateSentence(loss, x, language))]),
  ];
}

function presentFirstOblique(working: Working, language: Language): Blocks {
  const say = speaker(language);
  const [first] = working.tableaux;
  const [bound, old] = [numeral(working.upperBound), numeral(working.oldUpperBound)];
  const difference = formula`${backwardDifference}f(a) = f(a) - f(a - 1)`;
  const derivatives = math("f, f′, f″, …", "f, f', f'', \\ldots");
  return section(tableauTitle(first, language), [
    paragraph(
      say(
        prose`Desboves reads the same numbers along oblique lines, whose differences look backwards: ${difference}. Each entry of the next line is the sum of this line’s entries, from the last up to it. The line at ${bound} is all positive, so no root lies above ${bound}; the old rule gave ${old}.`,
        prose`Desboves lit les mêmes nombres suivant des lignes obliques, dont les différences regardent en arrière : ${difference}. Chaque nombre de la ligne suivante est la somme des nombres de celle-ci, depuis le dernier jusqu’à son rang. La ligne de ${bound} est toute positive : aucune racine ne dépasse ${bound}, là où l’ancienne règle donnait ${old}.`,
      ),
    ),
    paragraph(
      say(
        prose`The relations below give the signs of ${derivatives} from each line. By Fourier’s theorem, a step over which these signs lose no variation holds no root, and is skipped.`,
        prose`Les relations ci-dessous tirent de chaque ligne les signes de ${derivatives}. D’après le théorème de Fourier, un intervalle où ces signes ne perdent aucune variation ne contient pas de racine, et on le saute.`,
      ),
    ),
    presentOblique(first, working.symbol, language),
  ]);
}

function presentNextDigit({ nextDigit: tableau, symbol: x }: Working, language: Language): Blocks {
  if (!tableau) return null;
  const say = speaker(language);
  const { rows, zeros } = tableau;
  const count = rows[0].differences.length;
  const [before, last] = rows.slice(-2).map(({ a }) => a);
  const from = zeros.length > 0 ? last : before;
  const keys = markRows([[from, [from, last]]]);
  const [range, start] = [formula`${figure(before)} < ${x} < ${figure(last)}`, numeral(rows[0].a)];
  return section(say("One more digit of a root", "Un chiffre de plus pour une racine"), [
    paragraph(
      say(
        prose`The step that starts at ${start} has just one root inside, so the sign of the value is now enough. The relations give the first line at a tenth of the step, and additions give the others.`,
        prose`L’intervalle qui commence en ${start} n’a qu’une racine à l’intérieur : le signe de la valeur suffit désormais. Les relations donnent la première ligne au dixième du pas, et des additions donnent les autres.`,
      ),
    ),
    table(
      tableauTitle(tableau, language),
      [formula`a`, ...orderHeadings(count, backwardDifference)],
      rows.map(({ a, differences }) => row([a, ...differences].map(numeral), keys.get(a))),
      { oblique: { from: 1, to: count } },
    ),
    paragraph(
      zeros.length > 0
        ? zeroSentence(last, language)
        : say(prose`The root lies where ${range}.`, prose`La racine vérifie ${range}.`),
    ),
  ]);
}

function presentResult({ roots, symbol: x }: Working, language: Language): Blocks {
  const say = speaker(language);
  if (roots.length === 0) {
    return paragraph(
      say(
        "No step holds a root, so there is no real root.",
        "Aucun intervalle ne contient de racine : il n’y a pas de racine réelle.",
      ),
    );
  }
  const places = roots.map(({ from, to }) =>
    from === to ? formula`${x} = ${figure(from)}` : formula`${figure(from)} < ${x} < ${figure(to)}`,
  );
  return [
    paragraph(
      say("The roots are separated: ", "Les racines sont séparées : "),
      places.map((place, k) => [k > 0 ? say("; ", " ; ") : "", place]),
      ". ",
      roots.some(({ furtherTableaux }) => furtherTableaux > 0)
        ? say(
            "Each further tableau adds one digit. They are carried on here to twelve digits, and the estimate is the middle of the last step.",
            "Chaque nouveau tableau ajoute un chiffre. On va ici jusqu’à douze chiffres, et l’estimation est le milieu du dernier intervalle.",
          )
        : "",
    ),
    comparisonTable(roots, language),
  ];
}

export function presentPolynomialDifferences(working: Working, language: Language): Block[] {
  return blocks(
    presentSubject(working, language),
    presentVertical(working, language),
    presentFirstOblique(working, language),
    presentRelations(working, language),
    working.tableaux
      .slice(1)
      .map((tableau, k) =>
        section(
          [
            tableauTitle(tableau, language),
            speaker(language)(", from ", ", depuis "),
            numeral(tableau.rows[0].a),
          ],
          presentOblique(tableau, working.symbol, language),
          { closed: k >= tableauxOpen },
        ),
      ),
    leftOutRemark(working.tableauxLeftOut, language),
    presentNextDigit(working, language),
    section(speaker(language)("Result", "Résultat"), presentResult(working, language)),
    presentLaplace(working, language),
  );
}
