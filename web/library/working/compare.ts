import { type Block, type Blocks, blocks, chart, list, paragraph, section, strong } from "../document.ts";
import { type Language, speaker } from "../language.ts";
import { translate } from "../messages/translate.ts";
import { methodName } from "../messages/wording.ts";
import type { ComparedMethod, ComparedRoot, CompareWorking } from "../types/compare.ts";
import { presentEstimate, rootsLeftOutRemark, tieOf } from "./estimates.ts";

function stepMeaning(method: ComparedMethod, language: Language): string {
  const say = speaker(language);
  const meanings: Record<ComparedMethod, string> = {
    vincent: say(
      "A step is a term of the continued fraction, then a line of the decimal stage, which doubles the digits.",
      "Une étape est un terme de la fraction continue, puis une ligne du calcul décimal, qui double les chiffres.",
    ),
    desboves: say(
      "A step is a tableau ten times finer than the last.",
      "Une étape est un tableau dix fois plus fin que le précédent.",
    ),
    hanegraeff: say(
      "A step is one more term of the series that splits off the root’s factor. It is fast when the roots differ much in size.",
      "Une étape est un terme de plus de la série qui détache le facteur de la racine. C’est rapide quand les racines sont de tailles très différentes.",
    ),
    euler: say(
      "A step is one more term of the series. It is fast when the root is near an inflection point; a divergent series never gains digits.",
      "Une étape est un terme de plus de la série. C’est rapide quand la racine est proche d’un point d’inflexion ; une série divergente ne gagne aucun chiffre.",
    ),
    sarrus: say(
      "The first step is the interval in which the root was proved, and each next one a guaranteed Newton step.",
      "La première étape est l’intervalle où la racine a été prouvée, et chacune des suivantes un pas de Newton garanti.",
    ),
  };
  return meanings[method];
}

function presentRoot(root: ComparedRoot, index: number, working: CompareWorking, language: Language): Blocks {
  const say = speaker(language);
  const absent = working.methods
    .filter(({ method, reason }) => !reason && !root.curves.some((curve) => curve.method === method))
    .map(({ method }) => methodName(method, language))
    .join(", ");
  return section(
    [say("Towards ", "Vers "), presentEstimate(root.proved)],
    [
      chart(
        say("Correct digits against steps", "Chiffres justes en fonction des étapes"),
        say("steps", "étapes"),
        say("correct digits", "chiffres justes"),
        root.curves.map(({ method, points }) => ({ name: methodName(method, language), points })),
      ),
      absent !== "" &&
        paragraph(
          say(
            `Not drawn, having no steps of its own towards this root: ${absent}.`,
            `Sans courbe, faute d’étapes propres vers cette racine : ${absent}.`,
          ),
        ),
    ],
    { ...tieOf(root.proved), closed: index > 0 },
  );
}

export function presentCompare(working: CompareWorking, language: Language): Block[] {
  const say = speaker(language);
  const { roots, rootsLeftOut, digitsCompared } = working;
  return blocks(
    paragraph(
      roots.length === 0
        ? say(
            "No method takes steps towards a proved root here, so there is nothing to plot.",
            "Aucune méthode n’avance ici par étapes vers une racine prouvée : il n’y a rien à tracer.",
          )
        : say(
            `After each step, a method’s own estimate is checked against the proved root, up to ${digitsCompared} digits. The steeper the line, the fewer steps it needs; but the steps of different methods are not the same amount of work.`,
            `Après chaque étape, l’estimation propre à chaque méthode est comparée à la racine prouvée, jusqu’à ${digitsCompared} chiffres. Plus la courbe est raide, moins il faut d’étapes ; mais une étape ne demande pas le même travail d’une méthode à l’autre.`,
          ),
    ),
    roots.map((root, index) => presentRoot(root, index, working, language)),
    rootsLeftOutRemark(rootsLeftOut, language),
    section(
      say("The methods", "Les méthodes"),
      list(
        working.methods.map(({ method, reason }) => [
          strong(methodName(method, language)),
          reason
            ? say(
                ` does not apply. ${translate(reason, language)}`,
                ` ne s’applique pas. ${translate(reason, language)}`,
              )
            : `. ${stepMeaning(method, language)}`,
        ]),
      ),
    ),
  );
}
