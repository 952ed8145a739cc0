import {
  type Block,
  type Blocks,
  blocks,
  type Content,
  list,
  numeral,
  paragraph,
  prose,
  row,
  section,
  strong,
  table,
} from "../../document.ts";
import { type Language, speaker } from "../../language.ts";
import type {
  DesbovesSampledTableau,
  DesbovesSighting,
  DesbovesSampledWorking as Working,
} from "../../types/desboves.ts";
import { comparisonTable, leftOutRemark, markRows, rootsLeftOutRemark, withFolds } from "../estimates.ts";
import { formula } from "../notation.ts";
import { backwardDifference, obliqueCaption, orderHeadings, tableauTitle } from "./lines.ts";

const tableauxOpen = 3;

function sightingSentence(stretch: DesbovesSampledTableau["stretches"][number], language: Language): Content {
  const say = speaker(language);
  const [from, to] = [numeral(stretch.from), numeral(stretch.to)];
  const sentences: Record<DesbovesSighting, Content> = {
    "sign-change": say(
      prose`The sign changes between ${from} and ${to}, so this step is cut in ten.`,
      prose`Le signe change entre ${from} et ${to} : on partage cet intervalle en dix.`,
    ),
    zero: say(
      prose`At ${from} the value cannot be told from zero.`,
      prose`En ${from}, la valeur ne se distingue pas de zéro.`,
    ),
    dip: say(
      prose`Between ${from} and ${to} the values come near zero with no change of sign, so we look closer.`,
      prose`Entre ${from} et ${to}, les valeurs approchent de zéro sans changer de signe : on y regarde de plus près.`,
    ),
    break: say(
      prose`Between ${from} and ${to} the function may jump or have no value, so a sign means nothing until we look closer.`,
      prose`Entre ${from} et ${to}, la fonction peut sauter ou n’être pas définie : les signes ne disent rien avant d’y regarder de plus près.`,
    ),
  };
  return sentences[stretch.sighting];
}

function presentTableau(tableau: DesbovesSampledTableau, index: number, language: Language): Blocks {
  const say = speaker(language);
  const { rows, stretches, stretchesLeftOut } = tableau;
  const count = Math.max(1, ...rows.map(({ differences }) => differences.length));
  const keys = markRows(stretches.map(({ from, to }) => [from, [from, to]]));
  return section(
    [tableauTitle(tableau, language), say(", from ", ", depuis "), numeral(rows[0].a)],
    [
      table(
        [obliqueCaption(language), say(" (estimates)", " (valeurs approchées)")],
        [formula`a`, ...orderHeadings(count, backwardDifference)],
        withFolds(rows, ({ a, differences }) =>
          row([numeral(a), ...(differences.length > 0 ? differences.map(numeral) : ["–"])], keys.get(a)),
        ),
        { oblique: { from: 1, to: count } },
      ),
      stretches.length > 0 && list(stretches.map((stretch) => sightingSentence(stretch, language))),
      stretchesLeftOut > 0 &&
        paragraph(
          say(`Other such places: ${stretchesLeftOut}.`, `Autres endroits semblables : ${stretchesLeftOut}.`),
        ),
    ],
    { closed: index >= tableauxOpen },
  );
}

function presentResult(
  { roots, rootsLeftOut, missed, missedCount, stoppedEarly, repeats }: Working,
  language: Language,
): Blocks {
  const say = speaker(language);
  return [
    paragraph(
      roots.length === 0
        ? say(
            "The tableaux show no root in this range. That does not prove that there is none.",
            "Les tableaux ne montrent aucune racine dans cet intervalle. Cela ne prouve pas qu’il n’y en ait pas.",
          )
        : say(
            "After six finer tableaux, the first difference gives each estimate by proportion.",
            "Après six tableaux plus fins, la différence première donne chaque estimation par une règle de trois.",
          ),
    ),
    roots.length > 0 && comparisonTable(roots, language),
    rootsLeftOutRemark(rootsLeftOut, language),
    roots.some(({ proved }) => !proved) &&
      paragraph(
        say(
          "An estimate that is not matched with a proved root may belong to a set of solutions that the answer describes as a whole, or fail a condition of the problem. Otherwise the tableaux alone do not prove it.",
          "Une estimation non appariée à une racine prouvée peut appartenir à un ensemble de solutions que la réponse décrit en bloc, ou manquer à une condition du problème. Sinon, les tableaux seuls ne la prouvent pas.",
        ),
      ),
    repeats &&
      paragraph(
        say(
          "The roots repeat without end. Only those in the range of the tableau are compared here.",
          "Les racines se répètent sans fin. Seules celles de l’intervalle du tableau sont comparées ici.",
        ),
      ),
    stoppedEarly &&
      paragraph(
        say(
          "There were too many places to look at, so the work stopped early. A shorter range would help.",
          "Il y avait trop d’endroits à examiner, et le calcul s’est arrêté avant la fin. Un intervalle plus court y remédierait.",
        ),
      ),
    missedCount > 0 &&
      paragraph(
        say(
          "Proved roots that the tableaux miss, because they lie outside the range or hide between two points: ",
          "Racines prouvées qui échappent aux tableaux, parce qu’elles sont hors de l’intervalle ou cachées entre deux points : ",
        ),
        missed.map((root, k) => [k > 0 ? say("; ", " ; ") : "", numeral(root)]),
        missedCount > missed.length
          ? repeats
            ? say("; …", " ; …")
            : say(` (${missedCount} in all).`, ` (${missedCount} en tout).`)
          : ".",
      ),
  ];
}

export function presentSampledDifferences(working: Working, language: Language): Block[] {
  const say = speaker(language);
  const [from, to] = working.range.map(numeral);
  const [f, difference] = [formula`f`, formula`${backwardDifference}f(a) = f(a) - f(a - h)`];
  return blocks(
    paragraph(
      strong(
        say(
          "These tableaux give estimates, not proofs.",
          "Ces tableaux donnent des estimations, non des preuves.",
        ),
      ),
      say(
        prose` Desboves proposes his method for any equation. Let ${f} be the left side less the right. Its differences ${difference} need never become constant, so each line stops at the fourth, and each finer tableau is made from new values.`,
        prose` Desboves propose d’étendre sa méthode à toute équation. Soit ${f} le premier membre moins le second. Ses différences ${difference} ne deviennent en général jamais constantes : chaque ligne s’arrête à la quatrième, et chaque tableau plus fin se calcule sur de nouvelles valeurs.`,
      ),
    ),
    paragraph(
      say(prose`The tableau runs from ${from} to ${to}.`, prose`Le tableau va de ${from} à ${to}.`),
      working.rangeIsGiven
        ? ""
        : say(
            " Add a range to the problem to look elsewhere.",
            " Ajoutez un intervalle au problème pour chercher ailleurs.",
          ),
    ),
    working.tableaux.map((tableau, index) => presentTableau(tableau, index, language)),
    leftOutRemark(working.tableauxLeftOut, language),
    section(say("Result", "Résultat"), presentResult(working, language)),
  );
}
