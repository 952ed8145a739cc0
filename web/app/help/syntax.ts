import type { Say } from "../../library/language.ts";

/** A way of writing, with problems that show it. */
export interface Rule {
  meaning: string;
  examples: string[];
}

export const functions =
  "sqrt cbrt exp ln log log10 log2 sin cos tan cot sec csc asin acos atan sinh cosh tanh asinh acosh atanh abs sign min max re im conj";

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
      "An unknown is a Latin or Greek letter, perhaps with digits; e, pi and i are constants.",
      "Une inconnue est une lettre latine ou grecque, avec ou sans chiffres ; e, pi et i sont des constantes.",
    ),
    examples: ["θ^2 = pi", "x1 + x2 = e; x1 = 2x2"],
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
    examples: ["x^2 = 2; x > 0"],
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
