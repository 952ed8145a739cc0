import { type Block, blocks, paragraph, prose, section } from "../document.ts";
import { type Language, speaker } from "../language.ts";
import type { VincentWorking } from "../types/vincent.ts";
import { comparisonTable, presentSubject } from "./estimates.ts";
import { formula } from "./notation.ts";
import { presentRoots } from "./vincent/root.ts";
import { presentSeparation } from "./vincent/tableaux.ts";

export function presentVincent(working: VincentWorking, language: Language): Block[] {
  const say = speaker(language);
  const { roots, symbol: unknown } = working;
  const shifted = formula`f(${unknown} + a)`;
  return blocks(
    presentSubject(working, language),
    paragraph(
      say(
        prose`Row ${formula`a`} of the tableau holds the coefficients of ${shifted}, constant term first; each row comes from the one before by additions alone. A variation is a change of sign along a row. By Budan’s theorem, a root can lie between two rows only if variations are lost there.`,
        prose`La ligne ${formula`a`} du tableau contient les coefficients de ${shifted}, en commençant par le terme constant ; chaque ligne se déduit de la précédente par de simples additions. Une variation est un changement de signe le long d’une ligne. D’après le théorème de Budan, il ne peut y avoir de racine entre deux lignes que si des variations s’y perdent.`,
      ),
    ),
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
