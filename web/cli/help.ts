import type { Language } from "../library/language.ts";
import { methods } from "../library/types/method.ts";

const singleMethods = methods.filter((method) => method !== "compare").join(", ");

const examples = `  racine "x^3 - 7x + 7" --method vincent
  racine "cos x = x" --digits 100
  racine "tan x = x; 0 <= x <= 20"
  racine "x^2 + y^2 = 1; y = exp(x) - 1"
  racine "x^5 = 1" --complex --format latex`;

export const help: Record<Language, string> = {
  en: `Racine finds every solution of an equation, proves each digit, and shows the working.

Usage
  racine [options] "PROBLEM"
  racine [options] --file FILE

Examples
${examples}

Options
  --digits N      significant digits (20)
  --terms N       terms of each continued fraction (12); 0 for none
  --complex       complex solutions too
  --method NAME   add the working: ${singleMethods},
                  or compare for all of them side by side
  --effort N      multiply the work budget (1)
  --for X,Y       the unknowns to solve for; other letters are parameters
  --vary NAME     take a given as a parameter
  --names MODE    letters (ab is a product), words (ab is a name) or auto
  --file FILE     read the problem from a file; - is standard input
  --each          solve each line as a problem of its own
  --format NAME   text (the default), json, csv, latex or markdown
  --json          short for --format json; with --each, one result a line
  --value N       print the Nth solution alone
  --lang NAME     en or fr (by default, that of the locale)
  -h, --help      print this help
  -v, --version   print the version

Exit status
  0  the answer is complete, proved infinite, or proved case by case
  2  bad input
  3  the answer is partial: some regions are undecided
`,
  fr: `Racine trouve toutes les solutions d’une équation, prouve chaque chiffre et montre les calculs.

Usage
  racine [options] "PROBLÈME"
  racine [options] --file FICHIER

Exemples
${examples}

Options
  --digits N      chiffres significatifs (20)
  --terms N       termes de chaque fraction continue (12) ; 0 pour aucun
  --complex       donne aussi les solutions complexes
  --method NOM    ajoute les calculs : ${singleMethods},
                  ou compare pour les voir côte à côte
  --effort N      multiplie le budget de calcul (1)
  --for X,Y       les inconnues ; les autres lettres sont des paramètres
  --vary NOM      prend une donnée pour paramètre
  --names MODE    letters (ab est un produit), words (ab est un nom) ou auto
  --file FICHIER  lit le problème dans un fichier ; - est l’entrée standard
  --each          résout chaque ligne comme un problème à part
  --format NOM    text (par défaut), json, csv, latex ou markdown
  --json          abrège --format json ; avec --each, un résultat par ligne
  --value N       n’affiche que la N-ième solution
  --lang NOM      en ou fr (par défaut, la langue du système)
  -h, --help      affiche cette aide
  -v, --version   affiche la version

Code de sortie
  0  la réponse est complète, prouvée infinie, ou prouvée cas par cas
  2  entrée incorrecte
  3  la réponse est partielle : des régions restent indécises
`,
};
