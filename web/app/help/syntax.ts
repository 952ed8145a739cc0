import type { Say } from "../../library/language.ts";

/** A way of writing, with problems that show it. */
export interface Rule {
  meaning: string;
  examples: string[];
}

export const rules = (say: Say): Rule[] => [
  {
    meaning: say(
      "With no “=”, the expression is set to zero.",
      "Sans « = », l’expression est égalée à zéro.",
    ),
    examples: ["x^2 - 2"],
  },
  {
    meaning: say(
      "Products need no sign. A decimal is the exact number typed.",
      "Un produit se passe de signe. Un décimal est exactement le nombre tapé.",
    ),
    examples: ["0.1x(x + 3) = 2/3"],
  },
  {
    meaning: say(
      "An unknown is a letter or a word, perhaps with digits or a subscript; e, pi and i are constants. A name that is assigned a number is a given.",
      "Une inconnue est une lettre ou un mot, avec ou sans chiffres ou indice ; e, pi et i sont des constantes. Un nom auquel on affecte un nombre est une donnée.",
    ),
    examples: ["θ^2 = pi", "V_t = 0.026; 1e-14 exp(V/V_t) = 0.002"],
  },
  {
    meaning: say(
      "Finite sums, products and derivatives are written out. irr gives every rate of return of some cash flows.",
      "Les sommes et produits finis et les dérivées sont développés. irr donne tous les taux de rendement de flux de trésorerie.",
    ),
    examples: ["sum(x^k, k, 1, 5) = 10", "f(x) = x^3 - 3x; f'(x) = 0", "irr([-100, 230, -132])"],
  },
  {
    meaning: say(
      "Paste a script from SymPy, SciPy, MATLAB, Mathematica, Maple, Maxima, Sage or Julia. Nothing is run.",
      "Collez un script de SymPy, SciPy, MATLAB, Mathematica, Maple, Maxima, Sage ou Julia. Rien n’est exécuté.",
    ),
    examples: ["Solve[{x + y == 3, x y == 2}, {x, y}]"],
  },
  {
    meaning: say(
      "A semicolon or a new line separates equations and conditions.",
      "Un point-virgule ou un saut de ligne sépare équations et conditions.",
    ),
    examples: ["x + y = 3; xy = 2"],
  },
  {
    meaning: say(
      "A condition compares any two expressions, by <, <=, >, >= or !=.",
      "Une condition compare deux expressions quelconques, par <, <=, >, >= ou !=.",
    ),
    examples: ["x^2 = 2; x > 0", "x^2 > 4"],
  },
  {
    meaning: say(
      "“or” joins alternatives. Z is the whole numbers, and N those from 0.",
      "« or » relie des alternatives. Z désigne les entiers, et N ceux à partir de 0.",
    ),
    examples: ["x < -1 or x^2 = 9", "n^2 < 10; n in Z"],
  },
  {
    meaning: say(
      "Name the unknowns after “for”, and the other letters are parameters: every case is given.",
      "Nommez les inconnues après « for » : les autres lettres sont des paramètres, et tous les cas sont donnés.",
    ),
    examples: ["solve a x^2 + b x + c = 0 for x", "solve e^x = k x for x"],
  },
  {
    meaning: say(
      "A range is closed by [ ] or left open by ( ), and may end at inf.",
      "Un intervalle est fermé par [ ] ou ouvert par ( ), et peut aller jusqu’à inf.",
    ),
    examples: ["cos t = 0; t in [0, 2pi]", "x^4 = 5; x in (0, inf)"],
  },
  {
    meaning: say(
      "A list gives the coefficients, highest power first.",
      "Une liste donne les coefficients, par puissances décroissantes.",
    ),
    examples: ["[1, 0, -7, 7]"],
  },
  {
    meaning: say(
      "Writing i asks for complex solutions; so does the option.",
      "Écrire i demande les solutions complexes ; l’option aussi.",
    ),
    examples: ["z^2 = i"],
  },
  {
    meaning: say(
      "1/2x is half of x, and e^2x is e² times x: brackets say otherwise. The typeset line shows what was understood.",
      "1/2x est la moitié de x, et e^2x est e² fois x : sinon, mettez des parenthèses. La ligne composée montre ce qui a été compris.",
    ),
    examples: ["1/2x = 4", "1/(2x) = 4"],
  },
];
