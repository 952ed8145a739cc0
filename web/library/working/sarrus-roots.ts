// What the table of intervals comes to: the multiplicities, the roots, and why anything is left open.
import {
  type Block,
  blocks,
  type Content,
  display,
  leftColumn,
  math,
  numeral,
  paragraph,
  prose,
  row,
  section,
  table,
  tieTo,
} from "../document.ts";
import type { Say } from "../language.ts";
import type { Formula } from "../result.ts";
import type { SarrusIntervalsWorking, SarrusRoot, SarrusStop } from "../types/sarrus-intervals.ts";
import { figure, formula, joined, primed } from "./notation.ts";
import { interval } from "./sarrus-examples.ts";

type Wording = [english: string, french: string];

const stops: Record<SarrusStop, { name: Wording; reason: Wording }> = {
  work: {
    name: ["the work ran out", "le calcul permis est épuisé"],
    reason: [
      "The arithmetic allowed for the working ran out. A greater effort may be enough.",
      "Le calcul permis pour ces étapes est épuisé. Un effort plus grand peut suffire.",
    ],
  },
  rows: {
    name: ["the table is full", "le tableau est plein"],
    reason: [
      "The table reached its limit of rows before its bounds settled every interval.",
      "Le tableau a atteint sa limite de lignes avant que ses bornes aient réglé tous les intervalles.",
    ],
  },
  depth: {
    name: ["too narrow to cut again", "trop étroit pour être recoupé"],
    reason: [
      "On an interval too narrow to cut again, the bounds still allow zero.",
      "Sur un intervalle trop étroit pour être recoupé, les bornes encadrent encore zéro.",
    ],
  },
  rough: {
    name: ["the function may not be smooth here", "la fonction n’y est peut-être pas régulière"],
    reason: [
      "On a very narrow interval, the bounds cannot rule out a pole, a jump, a corner or the edge of the domain, so the slope decides nothing there.",
      "Sur un intervalle très étroit, les bornes n’écartent pas un pôle, un saut, un point anguleux ou le bord du domaine : la pente n’y décide rien.",
    ],
  },
  identity: {
    name: ["zero wherever it is defined", "nulle partout où elle est définie"],
    reason: [
      "On a whole interval the function is zero wherever it is defined, so there are no roots to set apart.",
      "Sur tout un intervalle, la fonction est nulle partout où elle est définie : il n’y a pas de racines à séparer.",
    ],
  },
  nearlyMultiple: {
    name: ["a multiple root, or nearly one", "une racine multiple, ou presque"],
    reason: [
      "At one point neither the function nor its slope can be told from zero. No exact value was found for that point, and bounds alone cannot tell a multiple root from a near miss.",
      "En un point, ni la fonction ni sa pente ne se distinguent de zéro. Aucune valeur exacte de ce point n’a été trouvée, et les bornes seules ne distinguent pas une racine multiple d’un simple frôlement.",
    ],
  },
  tail: {
    name: ["no bound on the roots was found", "aucune borne des racines n’a été trouvée"],
    reason: [
      "No power of ten up to the 10000th was proved to lie beyond all the roots, so the far part of the line is not searched.",
      "Aucune puissance de dix, jusqu’à la 10000e, n’est prouvée dépasser toutes les racines : la partie lointaine de la droite n’est pas explorée.",
    ],
  },
  waves: {
    name: ["the roots may go on for ever", "les racines continuent peut-être sans fin"],
    reason: [
      "The function has a periodic part, and no bound on its roots was found: they may go on for ever. Give a range to search further.",
      "La fonction a une partie périodique, et aucune borne de ses racines n’a été trouvée : elles continuent peut-être sans fin. Donnez un intervalle pour chercher plus loin.",
    ],
  },
};

export const stopName = (stop: SarrusStop, say: Say): string => say(...stops[stop].name);

const standings: Record<SarrusRoot["standing"], Wording> = {
  solution: ["a solution", "solution"],
  rejected: ["fails the rest of the problem", "ne vérifie pas le reste du problème"],
  repeat: ["belongs to the next period", "appartient à la période suivante"],
  unsure: ["not decided here: see the answer", "non décidé ici : voir la réponse"],
};

const placeOf = ({ exact, enclosure }: SarrusRoot, x: Formula): Content =>
  exact ? formula`${x} = ${exact}` : prose`${formula`${x} ${math("∈", "\\in")}`} ${interval(enclosure)}`;

function presentMultiplicity(root: SarrusRoot, x: Formula, say: Say): Block[] {
  if (!root.added || !root.multiplicity) return [];
  const { derivatives, bounds, gap } = root.added;
  const m = root.multiplicity;
  const [last, before] = [primed("f", m), primed("f", m - 1)];
  const names = Array.from({ length: m }, (_, order) => primed("f", order));
  const all = joined([...(m > 4 ? ["f", math("…", "\\cdots"), before] : names), "0"], " = ");
  const [alone, place, tiny] = [interval(root.alone), placeOf(root, x), figure(`1e-${gap}`)];
  return blocks(
    derivatives.map(
      (one, k) => one && (k < 2 || k >= m - 2) && display(formula`${primed("f", k + 1)}(${x}) = ${one}`),
    ),
    paragraph(
      say(
        prose`On ${alone}, ${last} stays in ${interval(bounds)}, so ${formula`${last} = 0`} cannot be met. By Rolle’s theorem the interval holds at most ${m} roots, counted with their multiplicities. And ${before} is zero there just once, at ${place}. `,
        prose`Sur ${alone}, ${last} reste dans ${interval(bounds)} : ${formula`${last} = 0`} est impossible. D’après le théorème de Rolle, l’intervalle contient au plus ${m} racines, comptées avec leur multiplicité. Et ${before} s’y annule une seule fois, en ${place}. `,
      ),
      gap === null
        ? say(
            prose`Putting in this value gives exactly ${all}. `,
            prose`En reportant cette valeur, on trouve exactement ${all}. `,
          )
        : say(
            prose`The coefficients are whole, so at that point each earlier function is either zero or at least ${tiny} in size (Liouville’s inequality). Bounds show that each is smaller, so ${all}. `,
            prose`Les coefficients étant entiers, chaque fonction précédente y est nulle ou vaut au moins ${tiny} en valeur absolue (inégalité de Liouville). Les bornes montrent que chacune est plus petite, donc ${all}. `,
          ),
      say(
        prose`This root has multiplicity ${m}, and the interval holds no other.`,
        prose`Cette racine est de multiplicité ${m}, et l’intervalle n’en contient pas d’autre.`,
      ),
    ),
  );
}

export function presentMultiplicities({ roots, unknown }: SarrusIntervalsWorking, say: Say): Block[] {
  const all = (roots ?? []).flatMap((root) => presentMultiplicity(root, unknown, say));
  if (all.length === 0) return [];
  // Roots of one function share their derivatives.
  const once = all.filter(
    (block, k) =>
      block.kind !== "display" ||
      all.findIndex((other) => other.kind === "display" && other.text === block.text) === k,
  );
  const [first, second] = [formula`${primed("f", 1)} = 0`, formula`${primed("f", 2)} = 0`];
  const idea = say(
    prose`At a multiple root the slope is zero too, so cutting alone never ends. Sarrus adds the equations ${first}, ${second}, and so on, and sees how many of them can be met (§46–48). No common divisor is needed.`,
    prose`En une racine multiple, la pente s’annule aussi : couper ne suffit jamais. Sarrus joint les équations ${first}, ${second}, etc., et regarde combien d’entre elles peuvent être satisfaites (§46–48). Aucun diviseur commun n’est nécessaire.`,
  );
  return [section(say("Multiple roots", "Les racines multiples"), [paragraph(idea), once])];
}

export function presentRoots(working: SarrusIntervalsWorking, say: Say): Block[] {
  const { unknown, hasFurtherTests, period } = working;
  if (!working.roots) return [];
  const roots = working.roots.filter(({ standing }) => standing !== "repeat");
  const open = working.pieces.flatMap(({ rows }) => rows.flatMap(({ stop }) => stop ?? []));
  const n = roots.length;
  const isJudged = hasFurtherTests || roots.some(({ standing }) => standing !== "solution");
  const count =
    n === 0
      ? say("no root", "aucune racine")
      : n === 1
        ? say("one root", "une racine")
        : say(`${n} roots`, `${n} racines`);
  const scope = period
    ? say(" in each period", " par période")
    : hasFurtherTests
      ? say(" in the part searched", " dans la partie explorée")
      : "";
  const summary =
    open.length === 0
      ? say(
          `Every interval is settled: the function has ${count}${scope}.`,
          `Tous les intervalles sont réglés : la fonction ${n === 0 ? "n’a" : "a"} ${count}${scope}.`,
        )
      : say(
          `The table proves ${count}, and leaves ${open.length === 1 ? "one interval" : `${open.length} intervals`} open. The answer is found apart from it, and may settle more.`,
          `Le tableau ${n === 0 ? "ne " : ""}prouve ${count}, et laisse ${open.length === 1 ? "un intervalle" : `${open.length} intervalles`} en suspens. La réponse est cherchée à part, et peut aller plus loin.`,
        );
  const body = blocks(
    paragraph(summary),
    [...new Set(open)].map((stop) => paragraph(say(...stops[stop].reason))),
    n > 0 &&
      table(
        say("The roots, each counted once", "Les racines, comptées une fois chacune"),
        [
          leftColumn(say("Root", "Racine")),
          say("Multiplicity", "Multiplicité"),
          ...(isJudged ? [leftColumn(say("Outcome", "Issue"))] : []),
        ],
        roots.map((root) =>
          row(
            [
              placeOf(root, unknown),
              root.multiplicity ? numeral(root.multiplicity) : say("not smooth here", "point non régulier"),
              ...(isJudged ? [say(...standings[root.standing])] : []),
            ],
            { tie: tieTo(...root.enclosure) },
          ),
        ),
      ),
    period &&
      n > 0 &&
      paragraph(
        say(
          prose`Add any whole multiple of ${math(period)} to these.`,
          prose`On peut leur ajouter tout multiple entier de ${math(period)}.`,
        ),
        n < working.roots.length
          ? say(
              " A root of the table that lies in the next period is not counted again.",
              " Une racine du tableau située dans la période suivante n’est pas recomptée.",
            )
          : [],
      ),
  );
  return [section(say("Result", "Résultat"), body)];
}
