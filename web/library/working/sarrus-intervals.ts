import {
  type Block,
  blocks,
  type Content,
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
import { type Language, speaker } from "../language.ts";
import { translate } from "../messages/translate.ts";
import { fateName } from "../messages/wording.ts";
import type { Formula } from "../result.ts";
import type {
  Ends,
  SarrusIntervalRow,
  SarrusIntervalsWorking,
  SarrusNewtonRun,
  SarrusPiece,
} from "../types/sarrus-intervals.ts";

const grounds: Record<SarrusIntervalRow["ground"], [english: string, french: string]> = {
  bounds: ["both bounds have one sign", "les deux bornes ont le même signe"],
  undefined: ["the function has no value here", "la fonction n’y est pas définie"],
  limit: ["zero is never reached", "zéro n’est jamais atteint"],
  cleared: ["its numerator is not zero", "son numérateur ne s’annule pas"],
  growth: ["one term outgrows the others", "un terme l’emporte sur les autres"],
  sameSign: ["monotonic, one sign at both ends", "monotone, même signe aux deux bouts"],
  signChange: ["monotonic, and the sign changes", "monotone, et le signe change"],
  rootAtEnd: ["monotonic, and zero at an end", "monotone, et nulle à un bout"],
  open: ["the bounds allow zero", "les bornes encadrent zéro"],
};

const rowsShownInFull = 40;
const maxRowsShown = 100;

const interval = ([lower, upper]: Ends): Content => prose`[${numeral(lower)}, ${numeral(upper)}]`;

function joined(...parts: (Formula | string)[]): Formula {
  const join = (key: keyof Formula) =>
    parts.map((part) => (typeof part === "string" ? part : part[key])).join("");
  return { text: join("text"), latex: join("latex") };
}

function intervalRow(item: SarrusIntervalRow, piece: SarrusPiece, language: Language): Row {
  const isProved = item.fate === "proved";
  const [english, french] = grounds[item.ground];
  const cells = [
    item.round,
    interval(item.interval),
    ...(piece.substitution ? [interval(item.range)] : []),
    ...(item.bounds?.map(numeral) ?? ["", ""]),
    cell(fateName(item.fate, language), isProved && "key"),
    speaker(language)(english, french),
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

function presentTerms(piece: SarrusPiece, language: Language): Block[] {
  if (!piece.terms) return [];
  const say = speaker(language);
  const [t, lowest, highest] = [math(piece.unknown), math("P(a) - N(b)"), math("P(b) - N(a)")];
  return blocks(
    piece.isTail &&
      paragraph(
        say(
          prose`Multiplying by the highest power of ${t} makes it a polynomial again.`,
          prose`En multipliant par la plus haute puissance de ${t}, on retrouve un polynôme.`,
        ),
      ),
    paragraph(
      say(
        prose`Gather its positive terms in ${math("P")} and its negative terms in ${math("N")}. Both grow with ${t}, so on ${math("[a, b]")} the polynomial lies between ${lowest} and ${highest}.`,
        prose`Réunissons ses termes positifs dans ${math("P")} et ses termes négatifs dans ${math("N")}. Tous deux croissent avec ${t} : sur ${math("[a, b]")}, le polynôme est donc compris entre ${lowest} et ${highest}.`,
      ),
    ),
    display(joined("P = ", piece.terms.positive)),
    display(joined("N = ", piece.terms.negative)),
  );
}

function presentPiece(piece: SarrusPiece, unknown: Formula, language: Language): Block[] {
  const say = speaker(language);
  const [first] = piece.rows;
  if (!first) return [];
  const [x, t] = [math(unknown), math(piece.unknown)];
  const change = piece.substitution && math(joined(unknown, " = ", piece.substitution));
  const headings = [
    say("Round", "Tour"),
    t,
    ...(change ? [x] : []),
    say("Lower bound", "Borne inférieure"),
    say("Upper bound", "Borne supérieure"),
    leftColumn(say("Fate", "Sort")),
    leftColumn(say("Why", "Pourquoi")),
  ];
  const range = interval(first.range);
  const title = say(prose`${x} in ${range}`, prose`${x} dans ${range}`);
  const body = [
    change &&
      paragraph(
        say(
          prose`Put ${change}, so that ${t} runs over ${interval(first.interval)}.`,
          prose`Posons ${change} : ${t} parcourt alors ${interval(first.interval)}.`,
        ),
      ),
    presentTerms(piece, language),
    table(say("Intervals and their bounds", "Intervalles et bornes"), headings, foldedRows(piece, language)),
    piece.rows.some((item) => item.fate === "undecided") &&
      paragraph(
        say(
          "The table stops with some intervals open. Halving alone never settles a multiple root, the edge of a domain or an endless run of roots; the answer above goes further, by exact evaluation and series.",
          "Le tableau s’arrête en laissant des intervalles en suspens. La dichotomie seule ne règle ni une racine multiple, ni le bord d’un domaine, ni une suite infinie de racines ; la réponse ci-dessus va plus loin, par le calcul exact et les développements en série.",
        ),
      ),
  ];
  return [section(title, body)];
}

function presentNewton(runs: SarrusNewtonRun[], language: Language): Block[] {
  if (runs.length === 0) return [];
  const say = speaker(language);
  const [m, slope] = [math("m"), math("f'")];
  const quotient = math("m - f(m)/f'", "m - f(m)/f'");
  const headings = [
    m,
    math("f(m)"),
    slope,
    say("The root is above", "La racine dépasse"),
    say("and below", "sans dépasser"),
  ];
  const tables = runs.map(({ start, steps }) =>
    table(
      say(prose`The root in ${interval(start)}`, prose`La racine de ${interval(start)}`),
      headings,
      steps.map((step) =>
        row([numeral(step.centre), interval(step.value), interval(step.slope), ...step.next.map(numeral)], {
          tie: tieTo(...step.next),
        }),
      ),
    ),
  );
  const idea = say(
    prose`Take the middle ${m} of an interval that holds a root, and bound the slope ${slope} over the whole interval. The root lies in ${quotient}, which is Newton’s value with a guaranteed error. Keep what the two intervals share, and repeat: the number of correct digits about doubles each time.`,
    prose`Prenons le milieu ${m} d’un intervalle qui contient une racine, et encadrons la pente ${slope} sur tout l’intervalle. La racine est dans ${quotient} : c’est la valeur de Newton, avec une erreur garantie. On garde la partie commune aux deux intervalles et l’on recommence ; le nombre de chiffres exacts double à peu près à chaque pas.`,
  );
  return [
    section(say("Newton’s steps, with bounds", "Les pas de Newton, encadrés"), [paragraph(idea), tables]),
  ];
}

export function presentSarrusIntervals(working: SarrusIntervalsWorking, language: Language): Block[] {
  const say = speaker(language);
  const period = working.period && math(working.period);
  return blocks(
    display(joined("f(", working.unknown, ") = ", working.function)),
    working.notes.map((note) => paragraph(translate(note, language))),
    paragraph(
      say(
        "Bound the function on an interval from the bounds of its parts. If both bounds have one sign, the interval holds no root. If the slope keeps one sign, the signs at the ends tell whether it holds one root or none. Otherwise cut it in two and start again.",
        "On encadre la fonction sur un intervalle à partir des bornes de ses parties. Si les deux bornes ont le même signe, l’intervalle ne contient aucune racine. Si la pente garde son signe, les signes aux deux bouts disent s’il contient une racine ou aucune. Sinon, on le coupe en deux et l’on recommence.",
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
    working.pieces.map((piece) => presentPiece(piece, working.unknown, language)),
    presentNewton(working.newton, language),
  );
}
