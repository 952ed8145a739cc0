import { type Block, blocks, paragraph, section } from "../document.ts";
import { type Language, speaker } from "../language.ts";
import type { EulerRoot, EulerWorking } from "../types/euler.ts";
import { comparisonTable, presentSubject } from "./estimates.ts";
import { presentCascade } from "./euler/cascade.ts";
import { presentCubic } from "./euler/cubic.ts";

export function presentEuler(working: EulerWorking, language: Language): Block[] {
  const say = speaker(language);
  const sources: Record<EulerRoot["source"], string> = {
    series: say("series", "série"),
    divergent: say("diverges", "diverge"),
    quadratic: say("quadratic", "trinôme"),
    "quadratic-after-borrowing": say("quadratic*", "trinôme*"),
  };
  return blocks(
    presentSubject(working, language),
    working.cubic ? presentCubic(working, working.cubic, language) : presentCascade(working, language),
    section(say("Result", "Résultat"), [
      comparisonTable(working.roots, language, ({ source }) => sources[source]),
      working.roots.some(({ source }) => source === "quadratic-after-borrowing") &&
        paragraph(
          say(
            "* These rest on a root taken from the proved answer, so their digits are no credit to the method.",
            "* Ces valeurs reposent sur une racine empruntée à la réponse prouvée : leurs chiffres ne sont pas à mettre au crédit de la méthode.",
          ),
        ),
    ]),
  );
}
