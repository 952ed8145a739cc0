import { type Block, blocks, paragraph, prose, section, strong } from "../document.ts";
import { type Language, speaker } from "../language.ts";
import type { Formula } from "../types/message.ts";
import type { VincentWorking } from "../types/vincent.ts";
import { comparisonTable, presentSubject } from "./estimates.ts";
import { formula } from "./notation.ts";
import { presentRoots } from "./vincent/root.ts";
import { presentSeparation, substitution, unknownAfter } from "./vincent/tableaux.ts";

function presentTheorem(unknown: Formula, language: Language): Block {
  const say = speaker(language);
  const [first, second, third] = [0, 1, 2].map((depth) => unknownAfter(depth, unknown, false));
  const puts = prose`${substitution(first, "a", second)}, ${substitution(second, "b", third)}`;
  return paragraph(
    strong(say("Vincent’s theorem.", "Théorème de Vincent.")),
    say(
      prose` In an equation with no repeated root, put ${puts}, and so on, with positive whole numbers (the first may be 0). Sooner or later the new equation has one variation or none. With one, it has exactly one positive root, which gives one root of the first equation; with none, it has no positive root. So looking closer, wherever several variations are lost, always comes to an end.`,
      prose` Dans une équation sans racine multiple, posons ${puts}, et ainsi de suite, avec des entiers positifs (le premier peut être nul). Tôt ou tard, la transformée n’a plus qu’une variation, ou n’en a aucune. Dans le premier cas, elle a exactement une racine positive, qui donne une racine de l’équation de départ ; dans le second, elle n’en a pas. Regarder de plus près, partout où plusieurs variations se perdent, finit donc toujours par aboutir.`,
    ),
  );
}

export function presentVincent(working: VincentWorking, language: Language): Block[] {
  const say = speaker(language);
  const { roots, symbol: unknown } = working;
  const shifted = formula`f(${unknown} + a)`;
  return blocks(
    presentSubject(working, language),
    paragraph(
      say(
        prose`Row ${formula`a`} of the tableau holds the coefficients of ${shifted}, constant term first; each row comes from the one before by additions alone: going from right to left, add each entry to its left neighbour as far as column A, then again as far as column B, and so on. A variation is a change of sign along a row. By Budan’s theorem, a root can lie between two rows only if variations are lost there: the count of roots is the count of variations lost, or less by an even number.`,
        prose`La ligne ${formula`a`} du tableau contient les coefficients de ${shifted}, en commençant par le terme constant ; chaque ligne se déduit de la précédente par de simples additions : de droite à gauche, on ajoute chaque nombre à son voisin de gauche jusqu’à la colonne A, puis de nouveau jusqu’à la colonne B, et ainsi de suite. Une variation est un changement de signe le long d’une ligne. D’après le théorème de Budan, il ne peut y avoir de racine entre deux lignes que si des variations s’y perdent : le nombre des racines est celui des variations perdues, ou lui est inférieur d’un nombre pair.`,
      ),
    ),
    presentTheorem(unknown, language),
    presentSeparation(working, language),
    presentRoots(working, language),
    section(
      say("Result", "Résultat"),
      roots.length > 0
        ? comparisonTable(roots, language)
        : paragraph(
            say(
              "Every branch ends with no variation, so there is no real root.",
              "Chaque branche s’achève sans variation : il n’y a donc aucune racine réelle.",
            ),
          ),
    ),
  );
}
