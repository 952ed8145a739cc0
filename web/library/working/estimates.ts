// What the classical methods share: the polynomial that they work on, and their estimates beside the proved roots.

import {
  type Blocks,
  type Content,
  display,
  type Fold,
  fold,
  leftColumn,
  numeral,
  paragraph,
  type Row,
  row,
  type Table,
  type Tie,
  table,
  tieTo,
} from "../document.ts";
import { counted, type Language, speaker } from "../language.ts";
import { translate } from "../messages/translate.ts";
import type { Comparison, Estimate, FoldedRow, Subject } from "../types/estimates.ts";
import { approximately, formula, isNegative, negated, polynomial } from "./notation.ts";

/** By the row's `a`. */
export type KeyRows = Map<string, Pick<Row, "key" | "tie">>;

/** Marks rows as key, each tied to a range of the unknown. Of two ranges for one row, the first is kept. */
export function markRows(ranges: (readonly [a: string, range: readonly [string, string]])[]): KeyRows {
  return new Map([...ranges].reverse().map(([a, range]) => [a, { key: true, tie: [range] }]));
}

export function withFolds<Item extends FoldedRow>(items: Item[], draw: (item: Item) => Row): (Row | Fold)[] {
  return items.flatMap((item) =>
    item.leftOutBefore === "0" ? [draw(item)] : [fold(item.leftOutBefore), draw(item)],
  );
}

export function leftOutRemark(count: number, language: Language): Blocks {
  const say = speaker(language);
  const remark = say(
    `The work goes on in the same way, through ${counted(count, "tableau", "tableaux")} left out here.`,
    `Le calcul continue de même, avec ${counted(count, "tableau omis", "tableaux omis")} ici.`,
  );
  return count > 0 && paragraph(remark);
}

export function rootsLeftOutRemark(count: number, language: Language): Blocks {
  return count > 0 && paragraph(speaker(language)(`Roots left out: ${count}.`, `Racines omises : ${count}.`));
}

export function presentSubject(subject: Subject, language: Language): Blocks {
  const x = subject.symbol;
  const written = polynomial(subject.polynomial, x);
  return [
    subject.notes.map((note) => paragraph(translate(note, language))),
    display(formula`f(${x}) = ${subject.unrounded ?? written}`),
    subject.unrounded && [
      paragraph(
        speaker(language)(
          "The method takes any real coefficients. The work is done in decimals, of which the first are shown:",
          "La méthode admet des coefficients réels quelconques. Le calcul se fait en décimales, dont on montre les premières :",
        ),
      ),
      display(formula`f(${x}) ${approximately} ${written}`),
    ],
  ];
}

export function presentEstimate({ real, imaginary }: Estimate): Content {
  if (imaginary === null) return numeral(real);
  const i = formula`i`;
  if (real === "0") return [numeral(imaginary), i];
  return isNegative(imaginary)
    ? [numeral(real), " − ", numeral(negated(imaginary)), i]
    : [numeral(real), " + ", numeral(imaginary), i];
}

export function tieOf(proved: Estimate | null): { tie?: Tie } {
  if (!proved) return {};
  return { tie: [...tieTo(proved.real), ...(proved.imaginary === null ? [] : tieTo(proved.imaginary))] };
}

/** Two rows for each root, the estimate over the proved value, so that the eye can run along the digits. */
export function comparisonTable<Root extends Comparison>(
  roots: Root[],
  language: Language,
  label: (root: Root) => string = () => speaker(language)("estimate", "estimation"),
): Table {
  const say = speaker(language);
  const shown = (value: Estimate | null, otherwise: string) => (value ? presentEstimate(value) : otherwise);
  return table(
    say(
      "Each estimate over the proved root, with the count of digits that agree",
      "Chaque estimation au-dessus de la racine prouvée, avec le nombre de chiffres en accord",
    ),
    [leftColumn(say("Source", "Origine")), say("Digits", "Chiffres"), leftColumn(say("Root", "Racine"))],
    roots.flatMap((root) => [
      row([label(root), root.digits ?? "", shown(root.estimate, say("none", "aucune"))], tieOf(root.proved)),
      row(
        [say("proved", "prouvée"), "", shown(root.proved, say("not matched", "non appariée"))],
        tieOf(root.proved),
      ),
    ]),
  );
}
