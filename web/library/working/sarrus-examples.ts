// Sarrus's methods, each worked once in figures.
import {
  type Block,
  blocks,
  type Content,
  display,
  fold,
  leftColumn,
  list,
  math,
  numeral,
  paragraph,
  prose,
  row,
  section,
  table,
} from "../document.ts";
import type { Say } from "../language.ts";
import { rangeProse } from "../notation.ts";
import type { Formula } from "../result.ts";
import type { SarrusBoxesWorking } from "../types/sarrus-boxes.ts";
import type {
  Ends,
  SarrusAuxiliaries,
  SarrusBoxResult,
  SarrusLinearStep,
  SarrusParts,
  SarrusSquares,
  SarrusThirdMethod,
} from "../types/sarrus-examples.ts";
import {
  approximately,
  bracketed,
  combination,
  figure,
  formula,
  joined,
  negated,
  type Piece,
  raised,
} from "./notation.ts";

export const interval = ([lower, upper]: Ends): Content => rangeProse(lower, upper);

const [within, atLeast, times] = [math("∈", "\\in"), math("≥", "\\ge"), math("×", "\\times")];
const indexed = (letter: string, index: number, latex = letter) =>
  math(`${letter}${index + 1}`, `${latex}_{${index + 1}}`);
const offset = (x: Formula) => math(`Δ${x.text}`, `\\Delta ${x.latex}`);
const commas = (items: Content[]): Content => items.map((item, k) => (k > 0 ? [", ", item] : item));
/** A number if the ends agree. */
const figuresOf = (ends: Ends): Content => (ends[0] === ends[1] ? numeral(ends[0]) : interval(ends));
const placed = (x: Piece, ends: Ends): Content =>
  ends[0] === ends[1]
    ? formula`${x} = ${figure(ends[0])}`
    : prose`${formula`${x} ${within}`} ${interval(ends)}`;
const boxOf = (box: Ends[], symbols: Formula[]): Content =>
  commas(box.map((side, j) => placed(symbols[j] ?? "", side)));
/** Item `k` of a list that is known to be long enough. */
const at = <Item>(items: Item[], k: number) => items[k] as Item;

const rules: Record<SarrusParts["rows"][number]["rule"], [english: string, french: string]> = {
  sum: [
    "add lower to lower, upper to upper; a minus sign swaps them",
    "on ajoute les bornes basses, puis les hautes ; un signe moins les échange",
  ],
  product: ["least and greatest product of the bounds", "plus petit et plus grand produit des bornes"],
  quotient: ["least and greatest quotient of the bounds", "plus petit et plus grand quotient des bornes"],
  function: [
    "its least and greatest value, given the bounds inside",
    "ses valeurs extrêmes, d’après les bornes de l’intérieur",
  ],
};

export function presentParts({ box, rows, excludes }: SarrusParts, symbols: Formula[], say: Say): Block[] {
  const where = boxOf(box, symbols);
  return [
    paragraph(
      say(
        prose`Take ${where}. Bound the smallest parts first, then what is made of them (§17–22).`,
        prose`Prenons ${where}. On encadre d’abord les plus petites parties, puis ce qu’elles composent (§17–22).`,
      ),
    ),
    table(
      say("A bound from its parts", "Un encadrement, partie par partie"),
      [
        leftColumn(say("Part", "Partie")),
        say("Lower bound", "Borne inférieure"),
        say("Upper bound", "Borne supérieure"),
        leftColumn(say("Rule", "Règle")),
      ],
      rows.map(({ part, bounds, rule }, k) =>
        row([math(part), ...bounds.map(numeral), say(...rules[rule])], { key: k === rows.length - 1 }),
      ),
    ),
    paragraph(
      excludes
        ? say(
            "The last two bounds have one sign, so there is no solution here.",
            "Les deux dernières bornes ont le même signe : il n’y a pas de solution ici.",
          )
        : say(
            "The last two bounds allow zero, so they alone settle nothing here.",
            "Les deux dernières bornes encadrent zéro : à elles seules, elles ne décident rien ici.",
          ),
    ),
  ];
}

export function presentSquares(
  squares: SarrusSquares,
  { equations, symbols }: SarrusBoxesWorking,
  say: Say,
): Block {
  const f = (i: number) => indexed("f", i);
  const [V, W, c] = [math("V"), math("W"), math("c")];
  const sumOf = (term: (i: number) => Piece) =>
    combination(squares.weights.map((weight, i) => [weight, term(i)]));
  const inFull = sumOf((i) => raised(bracketed(equations[i] ?? f(i)), 2));
  const tangents = sumOf((i) => joined([f(i), "(c)", math(" ", "\\,"), f(i)]));
  const bounds = commas(squares.bounds.map((ends, i) => placed(f(i), ends)));
  const values = commas(squares.values.map((ends, i) => placed(formula`${f(i)}(c)`, ends)));
  const centre = formula`c = (${joined(squares.centre.map(figure), ", ")})`;
  const start = formula`V(c) ${atLeast} ${figure(squares.atCentre)}`;
  const losses = squares.steepest.map(
    (slope, j) => formula` - ${figure(slope)} ${times} ${figure(at(squares.radii, j))}`,
  );
  const [where, tangent] = [boxOf(squares.box, symbols), formula`V ${atLeast} V(c) + W - W(c)`];
  return section(
    say(
      "Second method: a box that the first cannot drop",
      "Deuxième méthode : une boîte que la première ne peut écarter",
    ),
    [
      paragraph(
        say(
          prose`Take ${where}. There ${bounds}: all these bounds allow zero, so the first method must cut the box.`,
          prose`Prenons ${where}. On y trouve ${bounds} : toutes ces bornes encadrent zéro, et la première méthode doit couper la boîte.`,
        ),
        squares.eachVanishes
          ? say(
              " Sharper bounds would not help, for each function does change sign in it.",
              " Des bornes plus fines n’y feraient rien, car chaque fonction y change bien de signe.",
            )
          : [],
        say(
          " But a solution makes them all zero at one point, and with them this sum (§33):",
          " Mais une solution les annule toutes au même point, et avec elles cette somme (§33) :",
        ),
      ),
      display(formula`V = ${sumOf((i) => raised(f(i), 2))} = ${inFull}`),
      paragraph(
        say(
          prose`At the centre ${centre}, ${values}, so ${start}. A square is never below its tangent, so ${tangent}, where`,
          prose`Au centre ${centre}, ${values}, donc ${start}. Un carré n’est jamais sous sa tangente, donc ${tangent}, où`,
        ),
      ),
      display(formula`W = 2(${tangents})`),
      paragraph(
        say(
          prose`Along each unknown, ${W} can fall by no more than its steepest slope times the distance from ${c}.`,
          prose`Le long de chaque inconnue, ${W} ne peut baisser de plus que sa plus forte pente multipliée par la distance à ${c}.`,
        ),
      ),
      table(
        say(prose`The slopes of ${W} on the box`, prose`Les pentes de ${W} sur la boîte`),
        [
          leftColumn(say("Along", "Selon")),
          say("Slope", "Pente"),
          say("Steepest", "La plus forte"),
          say("Greatest distance", "Plus grande distance"),
        ],
        symbols.map((x, j) =>
          row([
            math(x),
            figuresOf(at(squares.slopes, j)),
            numeral(at(squares.steepest, j)),
            numeral(at(squares.radii, j)),
          ]),
        ),
      ),
      display(
        formula`V ${atLeast} ${figure(squares.atCentre)}${joined(losses)} ${atLeast} ${figure(squares.least)} > 0`,
      ),
      paragraph(
        say(
          prose`So ${V} is never zero on the box, which holds no solution.`,
          prose`${V} ne s’annule donc pas sur la boîte, qui ne contient aucune solution.`,
        ),
      ),
    ],
  );
}

function presentStep(step: SarrusLinearStep, equations: number[], symbols: Formula[], say: Say): Block[] {
  const omega = (i: number) => indexed("ω", at(equations, i), "\\omega");
  const hasRemainder = (i: number) => at(step.remainders, i).some((end) => end !== "0");
  const remainderTerms = (factors: string[]) =>
    factors.map((factor, i): [string, Piece] => [hasRemainder(i) ? factor : "0", omega(i)]);
  const isLinear = !equations.some((_, i) => hasRemainder(i));
  const offsets = commas(
    symbols.map(
      (x, j) =>
        formula`${offset(x)} = ${combination([
          ["1", x],
          [negated(at(step.box, j)[0]), ""],
        ])}`,
    ),
  );
  const reaches = boxOf(
    step.widths.map((width): Ends => ["0", width]),
    symbols.map(offset),
  );
  const remainders = commas(
    step.remainders.flatMap((ends, i) => (hasRemainder(i) ? [placed(omega(i), ends)] : [])),
  );
  return blocks(
    paragraph(
      say(
        prose`Measure from the lowest corner: ${offsets}, so that ${reaches}. The equations become (§39):`,
        prose`Mesurons à partir du coin inférieur : ${offsets}, de sorte que ${reaches}. Les équations deviennent (§39) :`,
      ),
    ),
    step.slopes.map((slopes, i) => {
      const terms = slopes.map((slope, j): [string, Piece] => [slope, offset(at(symbols, j))]);
      return display(
        formula`${combination([...terms, [at(step.constants, i), ""], [hasRemainder(i) ? "1" : "0", omega(i)]])} = 0`,
      );
    }),
    paragraph(
      isLinear
        ? say(
            "There is no remainder. Solving gives (§40):",
            "Il n’y a pas de reste. En résolvant, on trouve (§40) :",
          )
        : say(
            prose`Here ${remainders}. Solve as if the remainders were known (§40):`,
            prose`Ici ${remainders}. Résolvons comme si les restes étaient connus (§40) :`,
          ),
    ),
    symbols.map((x, j) =>
      display(
        formula`${offset(x)} ${isLinear ? "=" : approximately} ${combination([[at(step.moves, j), ""], ...remainderTerms(at(step.factors, j))])}`,
      ),
    ),
    table(
      say("The new box (§41)", "La nouvelle boîte (§41)"),
      [
        leftColumn(say("Unknown", "Inconnue")),
        say("Newton’s value", "Valeur de Newton"),
        say("Error, from the remainders", "Erreur, due aux restes"),
        say("New range, within the old", "Nouvel intervalle, dans l’ancien"),
      ],
      symbols.map((x, j) =>
        row([
          math(x),
          numeral(at(step.values, j)),
          figuresOf(at(step.errors, j)),
          figuresOf(at(step.next, j)),
        ]),
      ),
    ),
  );
}

export function presentThirdMethod(
  { equations, steps }: SarrusThirdMethod,
  symbols: Formula[],
  say: Say,
): Block {
  const [start, end] = [boxOf(at(steps, 0).box, symbols), boxOf(at(steps, steps.length - 1).next, symbols)];
  const [names, omega] = [commas(equations.map((index) => indexed("f", index))), math("ω", "\\omega")];
  return section(say("Third method: down to a solution", "Troisième méthode : jusqu’à une solution"), [
    paragraph(
      say(
        prose`The search below proves a solution in the box ${start}. Write each of ${names} as its value at a corner, plus its slopes there times the distances from it, plus a remainder ${omega}. The second derivatives bound ${omega}, which also takes in the rounding of the figures (§35–38).`,
        prose`La recherche ci-dessous prouve une solution dans la boîte ${start}. Écrivons chacune des fonctions ${names} comme sa valeur en un coin, plus ses pentes en ce coin multipliées par les écarts, plus un reste ${omega}. Les dérivées secondes encadrent ${omega}, qui absorbe aussi l’arrondi des nombres (§35–38).`,
      ),
    ),
    steps.map((step, k) =>
      section(say(`Step ${k + 1}`, `Pas ${k + 1}`), presentStep(step, equations, symbols, say), {
        closed: k > 1,
      }),
    ),
    paragraph(
      say(
        prose`No step loses a solution, so this one has ${end}.`,
        prose`Aucun pas ne perd de solution : celle-ci vérifie donc ${end}.`,
      ),
    ),
  ]);
}

export function presentBoxResult(
  { solutions, count, isComplete }: SarrusBoxResult,
  symbols: Formula[],
  say: Say,
): Block[] {
  const found =
    count === 0
      ? say("no solution", "aucune solution")
      : count === 1
        ? say("one solution", "une solution")
        : say(`${count} solutions`, `${count} solutions`);
  const rows = solutions.map((box) => row(box.map(figuresOf), { tie: box }));
  return blocks(
    paragraph(
      isComplete
        ? say(
            `Every box is settled: the system has ${found}.`,
            `Toutes les boîtes sont réglées : le système ${count === 0 ? "n’a" : "a"} ${found}.`,
          )
        : say(
            `This search proves ${found}, and stops with some boxes not settled. The answer is found apart from it, and may settle more.`,
            `Cette recherche ${count === 0 ? "ne " : ""}prouve ${found}, et s’arrête sans avoir réglé toutes les boîtes. La réponse est cherchée à part, et peut aller plus loin.`,
          ),
    ),
    count > 0 &&
      table(
        say("The solutions proved", "Les solutions prouvées"),
        symbols.map((x) => math(x)),
        count > rows.length ? [...rows, fold(count - rows.length)] : rows,
      ),
  );
}

export function presentAuxiliaries(
  { unknowns, meanings, limits, equations, result }: SarrusAuxiliaries,
  say: Say,
): Block {
  const own = unknowns.length - meanings.length;
  const given = boxOf(limits.slice(0, own), unknowns);
  const body = [
    paragraph(
      say(
        prose`Sarrus makes a new unknown of each radical (§52–55), and of each expression inside a function (§61–64). Its limits follow from those before it, starting from ${given}:`,
        prose`Sarrus prend pour nouvelle inconnue chaque radical (§52–55), et chaque expression placée dans une fonction (§61–64). Ses limites se déduisent des précédentes, à partir de ${given} :`,
      ),
    ),
    list(
      meanings.map(
        (meaning, k) =>
          prose`${formula`${at(unknowns, own + k)} = ${meaning}`}, ${placed(at(unknowns, own + k), at(limits, own + k))}`,
      ),
    ),
    paragraph(
      say(
        "Each brings one more equation. Within these limits, and under any conditions given, the equations become:",
        "Chacune apporte une équation de plus. Dans ces limites, et sous les conditions données s’il y en a, les équations deviennent :",
      ),
    ),
    equations.map(([left, right]) => display(formula`${left} = ${right}`)),
    paragraph(
      say(
        "The search of boxes now applies to this system.",
        "La recherche par boîtes s’applique alors à ce système.",
      ),
    ),
    presentBoxResult(result, unknowns, say),
  ];
  return section(say("Auxiliary unknowns", "Inconnues auxiliaires"), body, { closed: own === 1 });
}
