import type { Say } from "../../library/language.ts";
import type { Method } from "../../library/result.ts";
import type { Problem } from "../state/problem.ts";

export type Example = Partial<Problem> & { text: string; remark?: string };

export interface Kind {
  title: string;
  examples: Example[];
}

export const kinds = (say: Say): Kind[] => [
  {
    title: say("Polynomials", "Polynômes"),
    examples: [
      { text: "x^3 - 7x + 7", remark: say("three roots", "trois racines") },
      { text: "x^3 = 2", digits: 1000, remark: say("1000 digits", "1000 chiffres") },
    ],
  },
  {
    title: say("Any equation", "Toute équation"),
    examples: [
      { text: "x^2 = 2^x", remark: say("2, 4 and one more", "2, 4 et une autre") },
      { text: "sin x = 1/2", remark: say("infinitely many", "une infinité") },
    ],
  },
  {
    title: say("Inequalities and ranges", "Inéquations et intervalles"),
    examples: [
      { text: "(x - 1)/(x + 2) <= 3", remark: say("two intervals", "deux intervalles") },
      { text: "tan x = x; 0 <= x <= 20", remark: say("in a range", "sur un intervalle") },
    ],
  },
  {
    title: say("Systems", "Systèmes"),
    examples: [
      { text: "x^2 + y^2 = 1; y = exp(x) - 1" },
      { text: "3x + 5y = 22; x, y in N", remark: say("whole numbers", "en entiers") },
    ],
  },
  {
    title: say("Named quantities", "Grandeurs nommées"),
    examples: [
      { text: "rate = 0.05; (1 + rate)^t = 2", remark: say("doubling", "doublement") },
      { text: "g = 9.81; g t^2/2 = 20; t > 0", remark: say("a fall", "une chute") },
    ],
  },
  {
    title: say("Parameters", "Paramètres"),
    examples: [
      { text: "solve a x^2 + b x + c = 0 for x", remark: say("every case", "tous les cas") },
      { text: "solve e^x = k x for x", remark: say("as k varies", "selon k") },
    ],
  },
  {
    title: say("Complex numbers", "Nombres complexes"),
    examples: [
      { text: "z^5 = 1", complex: true, remark: say("roots of unity", "racines de l’unité") },
      { text: "(1 + i)z^2 = 2i" },
    ],
  },
  {
    title: say("Pasted from elsewhere", "Collé d’ailleurs"),
    examples: [
      { text: "\\frac{1}{x} = \\sqrt{x + 1}", remark: "LaTeX" },
      { text: "fzero(@(x) exp(-x) - x.^2, 1)", remark: say("a script", "un script") },
    ],
  },
];

export interface Paper {
  method: Exclude<Method, "compare" | "steps">;
  author: string;
  year: number;
  title: string;
  /** Where it appeared, as far as the paper itself says. */
  source: string;
  /** Who the author was, then what the idea is. */
  story: string;
  /** The paper's own equations, where it has any. */
  examples: string[];
}

const liouville = "Journal de mathématiques pures et appliquées";

export const papers = (say: Say): Paper[] => [
  {
    method: "vincent",
    author: "Vincent",
    year: 1836,
    title: "Note sur la résolution des équations numériques",
    source: `${liouville}, ${say("vol. 1 (1836), pp.", "tome 1 (1836), p.")} 341–372`,
    story: say(
      "Vincent published this note at Lille in 1834, and Liouville reprinted it in the first volume of his journal. Vincent peels a continued fraction off the unknown, term by term, until the signs of the coefficients show each root alone.",
      "Vincent publia cette note à Lille en 1834, et Liouville la réimprima dans le premier tome de son journal. Vincent développe l’inconnue en fraction continue, terme à terme, jusqu’à ce que les signes des coefficients isolent chaque racine.",
    ),
    examples: [
      "x^3 - 7x + 7",
      "x^6 - 12x^4 - 2x^3 + 37x^2 + 10x - 10",
      "x^6 - 6x^5 + 40x^3 + 60x^2 - x - 1",
      "4x^7 - 6x^6 - 7x^5 + 8x^4 + 7x^3 - 23x^2 - 22x - 5",
    ],
  },
  {
    method: "sarrus",
    author: "Sarrus",
    year: 1841,
    title:
      "Essai sur la résolution des équations numériques, à une ou plusieurs inconnues et de forme quelconque",
    source: `${liouville}, ${say("vol. 6 (1841), pp.", "tome 6 (1841), p.")} 171–190`,
    story: say(
      "Frédéric Sarrus was dean of the Faculty of Sciences at Strasbourg; his essay has no numerical example, so these are ours. He bounds an equation over a whole range, drops the range if the bounds exclude zero, and splits it otherwise.",
      "Frédéric Sarrus était doyen de la Faculté des sciences de Strasbourg ; son essai n’a pas d’exemple numérique, ceux-ci sont donc les nôtres. Il encadre l’équation sur tout un intervalle, l’écarte si les bornes excluent zéro, et le divise sinon.",
    ),
    examples: ["x e^x = 1", "x^3 - 2x - 5", "x^2 + y^2 = 4; y = sin x"],
  },
  {
    method: "desboves",
    author: "Desboves",
    year: 1854,
    title: "Séparation des racines d’une équation algébrique par la méthode des différences",
    source: `Nouvelles annales de mathématiques, ${say("vol. 13 (1854), pp.", "tome 13 (1854), p.")} 60–71`,
    story: say(
      "Desboves taught at the Lycée Bonaparte. He reads a table of differences along its oblique lines, which bounds the roots sooner and shows by signs alone where to look more closely.",
      "Desboves était professeur au lycée Bonaparte. Il lit le tableau des différences selon ses lignes obliques, ce qui borne plus tôt les racines et indique par les seuls signes où regarder de plus près.",
    ),
    examples: ["x^3 + 11x^2 - 102x + 181", "x^5 - 10x^3 + 6x + 1"],
  },
  {
    method: "hanegraeff",
    author: "Hanegraeff",
    year: 1854,
    title: "Méthode pour la résolution générale des équations par leur décomposition successive en facteurs",
    source: `${say("Brussels", "Bruxelles")}, M. Hayez, 1854`,
    story: say(
      "E. G. Hanegraeff published his memoir in Brussels, to put a method of Wronski’s in plain terms. He expands the reciprocal of the polynomial as a series, whose ratios settle on a root or on a whole factor.",
      "E. G. Hanegraeff publia son mémoire à Bruxelles, pour exposer simplement une méthode de Wronski. Il développe l’inverse du polynôme en une série, dont les rapports se fixent sur une racine ou sur tout un facteur.",
    ),
    examples: [
      "x^3 - 2x - 5",
      "x^5 + x^4 + x^3 - 2x^2 + 2x + 1",
      "x^4 + x^3 + 4x^2 + 1",
      "x^4 + 2x^3 + 3x^2 + 2x + 1",
    ],
  },
  {
    method: "euler",
    author: say("Górecki and Turowicz", "Górecki et Turowicz"),
    year: 1961,
    title: "Sur la résolution des équations algébriques par la méthode de Euler",
    source: say("received by its journal on 9 March 1961", "reçu par la rédaction le 9 mars 1961"),
    story: say(
      "H. Górecki and A. B. Turowicz, of Kraków, took up a series of Euler’s; their note has no numerical example, so these are ours. They expand the inverse of the polynomial at a point of inflection, so that a root is the sum of a series.",
      "H. Górecki et A. B. Turowicz, de Cracovie, reprirent une série d’Euler ; leur note n’a pas d’exemple numérique, ceux-ci sont donc les nôtres. Ils développent la fonction réciproque du polynôme en un point d’inflexion, de sorte qu’une racine est la somme d’une série.",
    ),
    examples: [
      "x^3 - 7x^2 + 14x - 8",
      "x^3 + 3x - 1",
      "x^3 - 7x + 7",
      "x^3 - 2x - 5",
      "(x - 1)(x - 2)(x - 3)(x - 4)",
      "(x - 1)(x - 2)(x - 3)(x - 100)",
    ],
  },
];
