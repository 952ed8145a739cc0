import {
  type Block,
  blocks,
  cell,
  display,
  type Fold,
  fold,
  leftColumn,
  math,
  numeral,
  paragraph,
  prose,
  type Row,
  row,
  section,
  table,
  tieTo,
} from "../document.ts";
import { type Language, type Say, speaker } from "../language.ts";
import { translate } from "../messages/translate.ts";

import type { Formula } from "../result.ts";
import type {
  SarrusIntervalRow,
  SarrusIntervalsWorking,
  SarrusNewtonRun,
  SarrusPiece,
} from "../types/sarrus-intervals.ts";
import { combination, figure, formula, primed, raised } from "./notation.ts";
import { interval, presentAuxiliaries, presentParts } from "./sarrus-examples.ts";
import { presentMultiplicities, presentRoots, stopName } from "./sarrus-roots.ts";

const grounds: Record<SarrusIntervalRow["ground"], [english: string, french: string]> = {
  bounds: ["both bounds have one sign", "les deux bornes ont le même signe"],
  expansion: ["expanded, its bounds have one sign", "développée, ses bornes ont le même signe"],
  undefined: ["the function has no value here", "la fonction n’y est pas définie"],
  limit: ["zero is never reached", "zéro n’est jamais atteint"],
  cleared: ["its numerator is not zero", "son numérateur ne s’annule pas"],
  growth: ["one term outgrows the others", "un terme l’emporte sur les autres"],
  sameSign: ["monotonic, one sign at both ends", "monotone, même signe aux deux bouts"],
  signChange: ["monotonic, and the sign changes", "monotone, et le signe change"],
  rootAtEnd: ["monotonic, and zero at an end", "monotone, et nulle à un bout"],
  counted: ["its only root is an end, already counted", "sa seule racine est un bout, déjà compté"],
  rootAtEdge: [
    "zero at an end, then one term outgrows the others",
    "nulle à un bout, puis un terme l’emporte",
  ],
  multipleRoot: ["one multiple root: see below", "une racine multiple : voir plus bas"],
  open: ["the bounds allow zero", "les bornes encadrent zéro"],
};

// In French an interval is masculine, where a box is feminine.
const fates: Record<SarrusIntervalRow["fate"], [english: string, french: string]> = {
  excluded: ["excluded", "exclu"],
  split: ["split", "divisé"],
  proved: ["one root", "une racine"],
  undecided: ["undecided", "indécis"],
};

const rowsShownInFull = 40;
const maxRowsShown = 100;

function intervalRow(item: SarrusIntervalRow, piece: SarrusPiece, language: Language): Row {
  const isProved = item.fate === "proved";
  const say = speaker(language);
  const cells = [
    item.round,
    interval(item.range),
    ...(piece.substitution ? [interval(item.interval)] : []),
    ...(item.bounds?.map(numeral) ?? ["", ""]),
    item.slope ? interval(item.slope) : "",
    item.signs?.map((sign) => ["−", "0", "+"][sign + 1]).join(", ") ?? "",
    cell(
      item.ground === "counted" ? say("no new root", "rien de nouveau") : say(...fates[item.fate]),
      isProved && "key",
    ),
    item.stop ? stopName(item.stop, say) : say(...grounds[item.ground]),
  ];
  return row(cells, isProved ? { key: true, tie: tieTo(...item.range) } : {});
}

/** The first rows, and after them only those that prove a root or are left open. */
function foldedRows(piece: SarrusPiece, language: Language): (Row | Fold)[] {
  const shown: (Row | Fold)[] = [];
  let hidden = 0;
  piece.rows.forEach((item, index) => {
    const matters = item.fate === "proved" || item.fate === "undecided";
    if (index >= rowsShownInFull && !(matters && shown.length < maxRowsShown)) {
      hidden++;
      return;
    }
    if (hidden > 0) shown.push(fold(hidden));
    hidden = 0;
    shown.push(intervalRow(item, piece, language));
  });
  return hidden > 0 ? [...shown, fold(hidden)] : shown;
}

function pieceTable(piece: SarrusPiece, unknown: Formula, language: Language): Block {
  const say = speaker(language);
  const headings = [
    say("Round", "Tour"),
    math(unknown),
    ...(piece.substitution ? [math(piece.unknown)] : []),
    say("At least", "Au moins"),
    say("At most", "Au plus"),
    formula`${primed("f", 1)}(${unknown})`,
    say("End signs", "Signes aux bouts"),
    leftColumn(say("Fate", "Sort")),
    leftColumn(say("Why", "Pourquoi")),
  ];
  return table(
    say("Intervals and their bounds", "Intervalles et bornes"),
    headings,
    foldedRows(piece, language),
  );
}

const termsOf = ({ terms }: SarrusPiece): Block[] =>
  terms ? [display(formula`P = ${terms.positive}`), display(formula`N = ${terms.negative}`)] : [];

/** One row each, which is what bounds the roots. A stored result may have searched its tails. */
const isBound = (piece: SarrusPiece) => piece.isTail && piece.rows.length === 1;

function presentTail(piece: SarrusPiece, unknown: Formula, language: Language): Block[] {
  const say = speaker(language);
  const [item] = piece.rows;
  if (!item || !piece.substitution) return [];
  const [x, t, range] = [math(unknown), math(piece.unknown), interval(item.range)];
  const bounds = item.bounds ? interval(item.bounds) : [];
  if (piece.terms) {
    const change = formula`${unknown} = ${piece.substitution}`;
    const [positive, negative] = [formula`P = ${piece.terms.positive}`, formula`N = ${piece.terms.negative}`];
    const end =
      item.fate === "excluded"
        ? say("no root", "aucune racine")
        : say("this settles nothing", "cela ne décide rien");
    return [
      paragraph(
        say(
          prose`For ${x} in ${range}, put ${change}, with ${t} in ${interval(item.interval)}, and multiply by the highest power of ${t}. Then ${positive} and ${negative}, so ${math("P - N")} stays in ${bounds}: ${end}.`,
          prose`Pour ${x} dans ${range}, posons ${change}, avec ${t} dans ${interval(item.interval)}, et multiplions par la plus haute puissance de ${t}. Alors ${positive} et ${negative}, donc ${math("P - N")} reste dans ${bounds} : ${end}.`,
        ),
      ),
    ];
  }
  const why =
    item.ground === "bounds"
      ? say(
          prose`the values of ${math("f")} there lie in ${bounds}`,
          prose`les valeurs de ${math("f")} y sont dans ${bounds}`,
        )
      : item.stop
        ? stopName(item.stop, say)
        : say(...grounds[item.ground]);
  return [
    paragraph(
      item.fate === "excluded"
        ? say(prose`There is no root in ${range}: ${why}.`, prose`Aucune racine dans ${range} : ${why}.`)
        : say(
            prose`The interval ${range} is left open: ${why}.`,
            prose`L’intervalle ${range} reste en suspens : ${why}.`,
          ),
    ),
  ];
}

function presentPiece(piece: SarrusPiece, unknown: Formula, language: Language): Block[] {
  const say = speaker(language);
  const [first] = piece.rows;
  if (!first) return [];
  const [x, t] = [math(unknown), math(piece.unknown)];
  const change = piece.substitution && formula`${unknown} = ${piece.substitution}`;
  const range = interval(first.range);
  const body = [
    change &&
      paragraph(
        say(
          prose`Put ${change}, so that ${t} runs over ${interval(first.interval)}.`,
          prose`Posons ${change} : ${t} parcourt alors ${interval(first.interval)}.`,
        ),
      ),
    termsOf(piece),
    pieceTable(piece, unknown, language),
  ];
  return [section(say(prose`${x} in ${range}`, prose`${x} dans ${range}`), body)];
}

function presentBounding(working: SarrusIntervalsWorking, say: Say): Block[] {
  const { expansion, numerator, parts, unknown } = working;
  const [P, N, lowest, highest] = [math("P"), math("N"), math("P(a) - N(b)"), math("P(b) - N(a)")];
  const h = math(unknown.text === "h" ? "k" : "h");
  const isExpanded = working.pieces.some(({ rows }) =>
    rows.some(({ ground, signs }) => signs || ground === "expansion"),
  );
  return blocks(
    working.pieces.some(({ terms }) => terms) &&
      paragraph(
        say(
          prose`Write a polynomial as ${math("P - N")}, with its positive terms in ${P} and the others in ${N}. Both grow with a positive unknown, so on ${math("[a, b]")} it lies between ${lowest} and ${highest} (§19).`,
          prose`Écrivons un polynôme ${math("P - N")}, ses termes positifs dans ${P} et les autres dans ${N}. Tous deux croissent avec une inconnue positive : sur ${math("[a, b]")}, il est donc compris entre ${lowest} et ${highest} (§19).`,
        ),
      ),
    parts && presentParts(parts, [unknown], say),
    isExpanded &&
      paragraph(
        say(
          prose`Where these bounds are too wide, expand the function from the lower end ${math("a")}, in powers of ${formula`${h} = ${unknown} - a`}, and bound that instead (§36–38). The slope is bounded in the same way.`,
          prose`Quand ces bornes sont trop larges, on développe la fonction à partir du bout inférieur ${math("a")}, en puissances de ${formula`${h} = ${unknown} - a`}, et l’on encadre ce développement (§36–38). La pente s’encadre de la même façon.`,
        ),
        expansion
          ? say(
              prose` For ${math("f")} on ${interval(expansion.range)}, ${h} runs from 0 to ${numeral(expansion.width)}, and the same rule keeps this in ${interval(expansion.bounds)}:`,
              prose` Pour ${math("f")} sur ${interval(expansion.range)}, ${h} va de 0 à ${numeral(expansion.width)}, et la même règle place ceci dans ${interval(expansion.bounds)} :`,
            )
          : [],
      ),
    expansion &&
      display(
        formula`f(${figure(expansion.range[0])} + ${h}) = ${combination(expansion.coefficients.map((value, power) => [value, power === 0 ? "" : raised(h, power)]))}`,
      ),
    numerator &&
      paragraph(
        say(
          prose`Near a pole the bounds are infinite. There we bound the numerator ${math(numerator)}, which is zero at every root (§43–45).`,
          prose`Près d’un pôle, les bornes sont infinies. On y encadre le numérateur ${math(numerator)}, qui s’annule en toute racine (§43–45).`,
        ),
      ),
  );
}

function newtonTable({ order, start, steps }: SarrusNewtonRun, say: Say): Block {
  const [f, m] = [primed("f", order), math("m")];
  return table(
    say(prose`The root of ${f} in ${interval(start)}`, prose`La racine de ${f} dans ${interval(start)}`),
    [
      m,
      formula`${f}(m)`,
      primed("f", order + 1),
      say("The root is at least", "La racine vaut au moins"),
      say("and at most", "et au plus"),
    ],
    steps.map(({ centre, value, slope, next }) =>
      row(
        [
          numeral(centre),
          value[0] === value[1] ? numeral(value[0]) : interval(value),
          interval(slope),
          ...next.map(numeral),
        ],
        { tie: tieTo(...next) },
      ),
    ),
  );
}

function presentNewton(runs: SarrusNewtonRun[], say: Say): Block[] {
  if (runs.length === 0) return [];
  const [m, slope, quotient] = [math("m"), primed("f", 1), formula`m - f(m)/${primed("f", 1)}`];
  const idea = say(
    prose`Signs at powers of ten first give the size of the root. Then take ${m} near the middle of its interval, and bound the slope ${slope} over the whole interval. The root lies in ${quotient}, which is Newton’s value with a guaranteed error. Keep what the two intervals share, and repeat: near the root, the number of correct digits about doubles each time.`,
    prose`Les signes aux puissances de dix donnent d’abord l’ordre de grandeur de la racine. Prenons ensuite ${m} près du milieu de son intervalle, et encadrons la pente ${slope} sur tout l’intervalle. La racine est dans ${quotient} : c’est la valeur de Newton, avec une erreur garantie. On garde la partie commune aux deux intervalles et l’on recommence ; près de la racine, le nombre de chiffres exacts double à peu près à chaque pas.`,
  );
  const tables = runs.map((run) => newtonTable(run, say));
  return [
    section(say("Newton’s steps, with bounds", "Les pas de Newton, encadrés"), [paragraph(idea), tables]),
  ];
}

export function presentSarrusIntervals(working: SarrusIntervalsWorking, language: Language): Block[] {
  const say = speaker(language);
  const { unknown, pieces } = working;
  const period = working.period && math(working.period);
  const tails = pieces.filter(isBound).flatMap((piece) => presentTail(piece, unknown, language));
  return blocks(
    display(formula`f(${unknown}) = ${working.function}`),
    working.notes.map((note) => paragraph(translate(note, language))),
    paragraph(
      say(
        "Bound the function on an interval from the bounds of its parts. If both bounds have one sign, the interval holds no root. If the slope f′ keeps one sign, the function is monotonic, and the signs at the ends tell whether it holds one root or none. Otherwise cut it in two, at a round number, and start again.",
        "On encadre la fonction sur un intervalle à partir des bornes de ses parties. Si les deux bornes ont le même signe, l’intervalle ne contient aucune racine. Si la pente f′ garde son signe, la fonction est monotone, et les signes aux deux bouts disent s’il contient une racine ou aucune. Sinon, on le coupe en deux, en un nombre rond, et l’on recommence.",
      ),
    ),
    working.hasFurtherTests &&
      paragraph(
        say(
          "A root found here is a solution only if it satisfies the rest of the problem too.",
          "Une racine trouvée ici n’est une solution que si elle vérifie aussi le reste du problème.",
        ),
      ),
    period &&
      paragraph(
        say(
          prose`The function repeats every ${period}, so one period is enough.`,
          prose`La fonction a pour période ${period} : une seule période suffit.`,
        ),
      ),
    presentBounding(working, say),
    tails.length > 0 &&
      section(say("How far out the roots can lie", "Jusqu’où peuvent aller les racines"), tails),
    pieces.map((piece) => !isBound(piece) && presentPiece(piece, unknown, language)),
    presentMultiplicities(working, say),
    presentNewton(working.newton, say),
    working.auxiliaries && presentAuxiliaries(working.auxiliaries, say),
    presentRoots(working, say),
  );
}
