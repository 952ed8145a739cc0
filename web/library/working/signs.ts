// The table of signs, as a teacher draws it.
import {
  type Block,
  blocks,
  type Content,
  cell,
  display,
  leftColumn,
  math,
  paragraph,
  prose,
  row,
  strong,
  table,
} from "../document.ts";
import { type Language, type Say, speaker } from "../language.ts";
import type { SignedStatement, SignRow, SignTable } from "../types/steps.ts";

/** The heading of each column. */
function headings({ points, startsAtInfinity, endsAtInfinity }: SignTable): Content[] {
  const inner = points.flatMap((point, k): Content[] => (k > 0 ? ["…", math(point)] : [math(point)]));
  const [below, above] = [math("-inf …", "-\\infty \\;\\ldots"), math("… inf", "\\ldots\\; +\\infty")];
  if (points.length === 0) return [math("-inf … inf", "-\\infty \\;\\ldots\\; +\\infty")];
  return [...(startsAtInfinity ? [below] : []), ...inner, ...(endsAtInfinity ? [above] : [])];
}

const signRow = (source: SignRow) =>
  row([
    math(source),
    ...source.signs.map((sign) => (sign === null ? "×" : sign > 0 ? "+" : sign < 0 ? "−" : "0")),
  ]);

function preparation({ typed, moved, factored }: SignedStatement, say: Say): Block[] {
  const [isMoved, isFactored] = [moved.text !== typed.text, factored.text !== moved.text];
  const action = isFactored
    ? say(
        "bring everything to the left, then simplify and factor:",
        "on passe tout à gauche, puis on simplifie et on factorise :",
      )
    : say("bring everything to the left:", "on passe tout à gauche :");
  return isMoved || isFactored
    ? [paragraph(prose`${say("In", "Dans")} ${math(typed)}, ${action}`), display(factored)]
    : [];
}

export function presentSigns(signs: SignTable, whole: boolean, language: Language): Block[] {
  const say = speaker(language);
  const { symbol, period, statements, solves } = signs;
  const rows = statements.flatMap(({ factors, whole }) => [...factors, whole]);
  const distinct = rows.filter(({ text }, k) => rows.findIndex((other) => other.text === text) === k);
  return blocks(
    statements.map((statement) => preparation(statement, say)),
    paragraph(
      signs.jumps
        ? say(
            "A function changes sign only where it is zero, is not defined, or jumps. Those points cut the line into intervals, and one value in each gives the sign throughout.",
            "Une fonction ne change de signe que là où elle s’annule, n’est pas définie ou fait un saut. Ces points découpent la droite en intervalles, et une valeur dans chacun y donne le signe.",
          )
        : say(
            "A continuous function changes sign only where it is zero or not defined. Those points cut the line into intervals, and one value in each gives the sign throughout.",
            "Une fonction continue ne change de signe que là où elle s’annule ou n’est pas définie. Ces points découpent la droite en intervalles, et une valeur dans chacun y donne le signe.",
          ),
      statements.some(({ factors }) => factors.length > 0)
        ? say(
            " The sign of a product or a quotient follows from those of its factors.",
            " Le signe d’un produit ou d’un quotient se déduit de ceux des facteurs.",
          )
        : [],
    ),
    period &&
      paragraph(
        say(
          prose`Everything repeats with the period ${math(period)}, so one period is enough.`,
          prose`Tout se répète avec la période ${math(period)} : une seule période suffit.`,
        ),
      ),
    table(
      say("Table of signs", "Tableau de signes"),
      [leftColumn(math(symbol)), ...headings(signs)],
      [
        ...distinct.map(signRow),
        row([
          strong(say("Holds", "Convient")),
          ...solves.map((holds) => cell(holds ? say("yes", "oui") : say("no", "non"), holds && "key")),
        ]),
      ],
    ),
    paragraph(
      distinct.some((source) => source.signs.includes(null))
        ? say(
            "× marks where a function is not defined. ",
            "× marque les points où une fonction n’est pas définie. ",
          )
        : [],
      whole
        ? say(
            "The solutions are the whole numbers in the columns marked “yes”.",
            "Les solutions sont les entiers des colonnes marquées « oui ».",
          )
        : say(
            "The solutions are the columns marked “yes”.",
            "Les solutions sont les colonnes marquées « oui ».",
          ),
    ),
  );
}
