import {
  type Blocks,
  type Cell,
  type Content,
  cell,
  display,
  list,
  type MathSpan,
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
import type { Formula } from "../../types/message.ts";
import type { VincentRow, VincentTableau, VincentTree, VincentWorking } from "../../types/vincent.ts";
import { type KeyRows, leftOutRemark, markRows, withFolds } from "../estimates.ts";
import {
  equation,
  figure,
  formula,
  fraction,
  indexed,
  isNegative,
  negated,
  type Piece,
  primed,
} from "../notation.ts";

/** Deeper sub-tableaux follow one another, so that they still fit a narrow screen. */
const deepestNesting = 3;
const mostPrimes = 3;
const maxColumnsInSight = 5;

/** The unknown at each depth of a tree. */
type Names = (depth: number) => MathSpan;

function markedCells(coefficients: string[]): Cell[] {
  let before: boolean | undefined;
  return coefficients.map((coefficient) => {
    const negative = coefficient === "0" ? before : isNegative(coefficient);
    const changes = before !== undefined && negative !== before;
    before = negative;
    return cell(numeral(coefficient), changes && "signChange");
  });
}

export function tableauTable(rows: VincentRow[], unknown: Piece, keys: KeyRows, language: Language): Table {
  const say = speaker(language);
  const letters = rows[0].coefficients.map((_, k) => String.fromCharCode(65 + k));
  // The count stays in sight when a long row has to be scrolled.
  const inOrder = <Item>(count: Item, entries: Item[]) =>
    letters.length > maxColumnsInSight ? [count, ...entries] : [...entries, count];
  return table(
    say(prose`Tableau of ${formula`${unknown}`}`, prose`Tableau de ${formula`${unknown}`}`),
    [formula`a`, ...inOrder("Variations", letters)],
    withFolds(rows, ({ a, coefficients, variations }) =>
      row([numeral(a), ...inOrder(cell(variations), markedCells(coefficients))], keys.get(a)),
    ),
  );
}

/** The rows that are reversed to make a new equation, and those that are roots. */
export function keyRows({ losses, wholeRoots, range }: VincentTableau, negative = false): KeyRows {
  const pointOf = (a: string) => (negative ? negated(a) : a);
  return markRows([
    ...losses.map((loss) => [loss.from, loss.range] as const),
    ...wholeRoots.map((a) => [a, range ?? ([pointOf(a), pointOf(a)] as const)] as const),
  ]);
}

/** The unknown after that many terms. On the negative side the first is -x, under a letter of its own. */
export function unknownAfter(depth: number, unknown: Formula, negative: boolean): MathSpan {
  const first = negative ? math(unknown.text === "u" ? "v" : "u") : unknown;
  if (depth <= mostPrimes) return primed(first, depth);
  // An index, unlike a fourth prime, leaves room for a power. A name that has one already gives way to a letter.
  return indexed([...first.text].length === 1 ? first : first.text.startsWith("t") ? "s" : "t", depth);
}

export const substitution = (unknown: Piece, a: string, next: Piece) =>
  formula`${unknown} = ${a === "0" ? "" : formula`${figure(a)} + `}${fraction("1", next)}`;

function findings(tableau: VincentTableau, unknown: Piece, language: Language): Blocks {
  const say = speaker(language);
  const wholeRoots = tableau.wholeRoots.map((a): Content => {
    const value = formula`${unknown} = ${figure(a)}`;
    return say(
      prose`Column A is zero in row ${numeral(a)}, so ${value} is a root.`,
      prose`La colonne A s’annule à la ligne ${numeral(a)} : ${value} est une racine.`,
    );
  });
  const losses = tableau.losses.map(({ from, to, lost }): Content => {
    const range = formula`${figure(from)} < ${unknown} < ${figure(to)}`;
    return lost === 1
      ? say(
          prose`One variation is lost where ${range}: exactly one root lies there.`,
          prose`Une variation se perd pour ${range} : il s’y trouve exactement une racine.`,
        )
      : say(
          prose`${lost} variations are lost where ${range}: there may be up to ${lost} roots, so we look closer.`,
          prose`${lost} variations se perdent pour ${range} : il peut y avoir jusqu’à ${lost} racines, il faut y regarder de plus près.`,
        );
  });
  if (wholeRoots.length + losses.length > 0) return list([...wholeRoots, ...losses]);
  return paragraph(
    tableau.path.length === 0
      ? say(
          "Row 0 has no variation, so there is no root on this side of zero.",
          "La ligne 0 n’a aucune variation : il n’y a pas de racine de ce côté de zéro.",
        )
      : say(
          "Row 1 has no variation left, so this branch holds no root.",
          "La ligne 1 n’a plus de variation : cette branche ne contient aucune racine.",
        ),
  );
}

function presentBranch(tableau: VincentTableau, names: Names, language: Language, inside: Blocks): Blocks {
  const say = speaker(language);
  const depth = tableau.path.length;
  const a = tableau.path[depth - 1];
  const unknown = names(depth);
  const put = substitution(names(depth - 1), a, unknown);
  return section(
    say(prose`Put ${put}`, prose`On pose ${put}`),
    [
      paragraph(
        say(
          prose`The new equation is row ${numeral(a)} read backwards. Only ${formula`${unknown} > 1`} counts, so a loss between rows 0 and 1 means nothing.`,
          prose`La nouvelle équation est la ligne ${numeral(a)} lue à rebours. Seules comptent les valeurs ${formula`${unknown} > 1`} : une perte entre les lignes 0 et 1 ne signifie rien.`,
        ),
      ),
      display(equation(tableau.equation, unknown)),
      tableauTable(tableau.rows, unknown, keyRows(tableau), language),
      findings(tableau, unknown, language),
      inside,
    ],
    tableau.range ? { tie: [tableau.range] } : {},
  );
}

function presentBranches(
  tableaux: VincentTableau[],
  depth: number,
  names: Names,
  language: Language,
): Blocks {
  if (depth >= deepestNesting) return tableaux.map((each) => presentBranch(each, names, language, null));
  const starts = tableaux.flatMap((each, k) => (each.path.length === depth ? [k] : []));
  return starts.map((start, k) => {
    const below = tableaux.slice(start + 1, starts[k + 1]);
    return presentBranch(
      tableaux[start],
      names,
      language,
      presentBranches(below, depth + 1, names, language),
    );
  });
}

function presentTree({ tableaux, leftOut }: VincentTree, names: Names, language: Language): Blocks {
  return [
    findings(tableaux[0], names(0), language),
    presentBranches(tableaux.slice(1), 1, names, language),
    leftOutRemark(leftOut, language),
  ];
}

export function presentSeparation(working: VincentWorking, language: Language): Blocks {
  const say = speaker(language);
  const positive: Names = (depth) => unknownAfter(depth, working.symbol, false);
  const negative: Names = (depth) => unknownAfter(depth, working.symbol, true);
  const [x, u] = [positive(0), negative(0)];
  const mirrored = working.negative.tableaux[0];
  const zeroIsRoot = working.polynomial[0] === "0";
  return [
    tableauTable(working.rows, x, keyRows(working.positive.tableaux[0]), language),
    zeroIsRoot &&
      paragraph(
        say(
          prose`The constant term is zero, so ${formula`${x} = 0`} is a root.`,
          prose`Le terme constant est nul : ${formula`${x} = 0`} est une racine.`,
        ),
      ),
    section(say("Positive roots", "Racines positives"), presentTree(working.positive, positive, language)),
    section(say("Negative roots", "Racines négatives"), [
      paragraph(
        say(
          prose`Putting ${formula`${x} = -${u}`} makes them the positive roots of`,
          prose`En posant ${formula`${x} = -${u}`}, on en fait les racines positives de`,
        ),
      ),
      display(equation(mirrored.equation, u)),
      tableauTable(mirrored.rows, u, keyRows(mirrored, true), language),
      presentTree(working.negative, negative, language),
    ]),
  ];
}
