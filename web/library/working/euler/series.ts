import { type Blocks, display, math, numeral, paragraph, prose, row, table } from "../../document.ts";
import { counted, type Language, speaker } from "../../language.ts";
import type { EulerExpansion, EulerLevel } from "../../types/euler.ts";
import { equation, type Piece } from "../notation.ts";

export const xZero = math("x₀", "x_0");
export const yZero = math("y₀", "y_0");
export const slopeSymbol = math("y₀′", "y_0'");

/** The terms and partial sums, and what comes of them. */
export function presentTerms(expansion: EulerExpansion, language: Language): Blocks {
  const say = speaker(language);
  const { verdict, termsAdded, terms } = expansion;
  const [sum, borrowed] = [numeral(expansion.sum), numeral(expansion.borrowed ?? "")];
  const added = counted(termsAdded, say("term", "terme"));
  const outcomes = {
    converges: say(
      prose`After ${added} the sum has settled on ${sum}.`,
      prose`Après ${added}, la somme s’est fixée à ${sum}.`,
    ),
    slow: say(
      prose`The series converges, but so slowly that after ${added} the sum, ${sum}, is still moving. The work goes on from the proved root, ${borrowed}, which the series did not supply.`,
      prose`La série converge, mais si lentement qu’après ${added} la somme, ${sum}, bouge encore. Le calcul continue à partir de la racine prouvée, ${borrowed}, que la série n’a pas fournie.`,
    ),
    diverges: say(
      prose`The series diverges: its terms grow in the end, and the sums lead nowhere. The work goes on from the proved root, ${borrowed}, which the series did not supply.`,
      prose`La série diverge : ses termes finissent par croître, et les sommes ne mènent nulle part. Le calcul continue à partir de la racine prouvée, ${borrowed}, que la série n’a pas fournie.`,
    ),
  };
  return [
    terms.length > 0 &&
      table(
        say(
          prose`The first terms, by powers of ${yZero}`,
          prose`Les premiers termes, suivant les puissances de ${yZero}`,
        ),
        [say("Power", "Puissance"), say("Term", "Terme"), say("Partial sum", "Somme partielle")],
        terms.map(({ power, term, sum: partial }) => row([power, numeral(term), numeral(partial)])),
      ),
    paragraph(outcomes[verdict]),
  ];
}

export function presentRest({ rest, expansions }: EulerLevel, unknown: Piece, language: Language): Blocks {
  const say = speaker(language);
  const one = expansions.length === 1;
  return [
    paragraph(
      say(
        `Dividing out ${one ? "that root" : "those roots"} leaves a quadratic, which gives the last two:`,
        `Après division par ${one ? "cette racine" : "ces racines"}, il reste un trinôme, qui donne les deux dernières :`,
      ),
    ),
    display(equation(rest, unknown)),
  ];
}
