// A result as a document, which the text, Markdown and LaTeX exporters then write.
import { caseGroups, thresholdsOf } from "../cases.ts";
import {
  type Block,
  blocks,
  type Content,
  display,
  list,
  math,
  type Prose,
  paragraph,
  section,
  strong,
  toProse,
} from "../document.ts";
import { conditionsProse, endsOf, familyRemark, givensProse, withoutGivens } from "../findings.ts";
import { type Language, speaker } from "../language.ts";
import { translate } from "../messages/translate.ts";
import { methodTitle, nonRealRemark, solutionRemark, verdict } from "../messages/wording.ts";
import {
  boxProse,
  continuedFractionFormula,
  familyProse,
  isIrreducible,
  rangeProse,
  splitPeriod,
  symbolOf,
  valueFormula,
} from "../notation.ts";
import type { Box, Result, Solution, Symbols, Value } from "../result.ts";
import { presentWorking } from "../working/present.ts";

/** A line that stands out, with lesser lines beneath it. */
export interface Entry {
  lead: Prose;
  details: Prose[];
}

/** The solutions: a group of entries for each, with one entry for each unknown. */
export interface Groups {
  kind: "groups";
  groups: Entry[][];
}

export type AnswerBlock = Block | Groups;

export interface Style {
  language: Language;
  /** The width to which text is wrapped. Numbers and formulas are never broken. */
  columns?: number;
  /** Bold and faint text, by a terminal's escape codes. */
  colour?: boolean;
  /** Words such as "with --complex", which tell how to get the roots that are not real. */
  complexAdvice?: string;
}

const labelled = (label: string, content: Content, language: Language): Prose =>
  toProse([label, speaker(language)(": ", "\u00a0: "), content]);

function valueDetails(value: Value, shownPolynomial: string | undefined, language: Language): Prose[] {
  const say = speaker(language);
  const { continuedFraction, minimalPolynomial, rational, decimal, lower, upper } = value;
  const details: Prose[] = [];
  if (decimal === "0" && lower !== upper) {
    details.push(labelled(say("proved to lie in", "encadrement prouvé"), rangeProse(lower, upper), language));
  }
  const fraction = rational === "integer" ? null : continuedFraction;
  const formula = fraction && continuedFractionFormula(fraction);
  if (fraction && formula) {
    const label =
      splitPeriod(fraction).cycle.length > 0
        ? say("periodic continued fraction", "fraction continue périodique")
        : say("continued fraction", "fraction continue");
    details.push(labelled(label, formula, language));
  }
  const isLinear = rational !== null && value.imaginary === null;
  if (minimalPolynomial && !isLinear && minimalPolynomial.text !== shownPolynomial) {
    details.push(labelled(say("minimal polynomial", "polynôme minimal"), math(minimalPolynomial), language));
  }
  return details;
}

function solutionEntries(solution: Solution, result: Result, language: Language): Entry[] {
  const remark = solutionRemark(solution, result, language);
  const entries = Object.entries(withoutGivens(solution.values, result)).map(
    ([unknown, value]): Entry => ({
      lead: [valueFormula(symbolOf(unknown, result.symbols), value)],
      details: valueDetails(value, result.factorisation?.text, language),
    }),
  );
  // In a system the remark is about the whole solution, so it has a line of its own.
  if (remark && entries.length > 1) entries.push({ lead: [`(${remark})`], details: [] });
  else if (remark) entries[0].lead.push(` (${remark})`);
  return entries;
}

const mostSidesOnOneLine = 8;
const sidesPerLine = 3;

function boxLines(box: Box, symbols: Symbols): Prose[] {
  const sides = Object.entries(box);
  if (sides.length <= mostSidesOnOneLine) return [boxProse(box, symbols)];
  return Array.from({ length: Math.ceil(sides.length / sidesPerLine) }, (_, line) =>
    boxProse(Object.fromEntries(sides.slice(line * sidesPerLine, (line + 1) * sidesPerLine)), symbols),
  );
}

function undecidedGroups(result: Result, language: Language): Entry[][] {
  const { symbols } = result;
  const undecided = result.cases.length > 0 ? [] : result.undecided;
  // Regions that follow each other for one reason state it once, after the last.
  return undecided.map(({ box, reason }, k) => {
    const lines = boxLines(withoutGivens(box, result), symbols);
    const why = reason.text === undecided[k + 1]?.reason.text ? [] : [[translate(reason, language)]];
    return lines.map((lead, line) => ({ lead, details: line === lines.length - 1 ? why : [] }));
  });
}

function factorisationBlock(result: Result, language: Language): Block | null {
  const { factorisation, solutions } = result;
  // The one factor of a linear equation says no more than its root.
  if (!factorisation || (solutions.length === 1 && factorisation.degree === 1)) return null;
  const say = speaker(language);
  if (isIrreducible(result)) {
    const obvious = solutions.some(({ values }) => Object.values(values).some(({ exact }) => exact !== null));
    return obvious
      ? null
      : paragraph(
          say(
            "The polynomial is irreducible over the rationals.",
            "Le polynôme est irréductible sur les rationnels.",
          ),
        );
  }
  const label = say("Factors over the rationals", "Facteurs sur les rationnels");
  return paragraph(labelled(label, math(factorisation), language));
}

function setBlocks(result: Result, language: Language): Block[] {
  const { set, families, sought, symbols } = result;
  const say = speaker(language);
  if (!set) {
    const items = families.map((family) => {
      const remark = familyRemark(family, result, language);
      return [familyProse(family, language), remark.length > 0 ? ["; ", remark] : []];
    });
    return blocks(
      items.length > 0 && [
        paragraph(strong(say("Families of solutions", "Familles de solutions"))),
        list(items),
      ],
    );
  }
  const ends = endsOf(result).map((end) => valueFormula(symbolOf(sought[0], symbols), end));
  return blocks(
    display(set),
    set.conditions.length > 0 && paragraph(conditionsProse(set, language)),
    ends.length > 0 && [paragraph(strong(say("Ends", "Bornes"))), list(ends)],
  );
}

function caseBlocks(result: Result, language: Language): AnswerBlock[] {
  if (result.cases.length === 0) return [];
  const say = speaker(language);
  const groups = caseGroups(result, language);
  const thresholds = thresholdsOf(result).filter(({ rational }) => rational !== "integer");
  return blocks(
    groups.map(({ general, heading, lines }, k) => [
      !general && groups[k - 1]?.general && paragraph(strong(say("Special cases", "Cas particuliers"))),
      paragraph(heading),
      lines.length > 0 && list(lines),
    ]),
    thresholds.length > 0 && [
      paragraph(strong(say("Thresholds", "Seuils"))),
      list(thresholds.map((value) => valueFormula(symbolOf(result.parameters[0], result.symbols), value))),
    ],
  );
}

function constantGroups({ value, read, latex }: Result, language: Language): Entry[][] {
  if (!value) return [];
  const shown = value.exact === read ? { ...value, exact: null } : value;
  return [
    [
      {
        lead: [valueFormula(math(read, latex ?? undefined), shown)],
        details: valueDetails(value, undefined, language),
      },
    ],
  ];
}

export function workingBlocks({ working }: Result, language: Language): Block[] {
  return working ? [section(methodTitle(working.method, language), presentWorking(working, language))] : [];
}

export function answerBlocks(result: Result, { language, complexAdvice }: Style): AnswerBlock[] {
  const say = speaker(language);
  const nonReal = nonRealRemark(result, language);
  const givens = givensProse(result, language);
  const groups = (all: Entry[][]): Groups[] => (all.length > 0 ? [{ kind: "groups", groups: all }] : []);
  const solutions = result.solutions.map((solution) => solutionEntries(solution, result, language));
  return [
    ...blocks(
      result.latex === null
        ? paragraph(`${result.read.slice(0, 200)} …`)
        : display(result.read, result.latex),
      result.notes.map((note) => paragraph(labelled("Note", translate(note, language), language))),
      paragraph(strong(verdict(result, language))),
    ),
    ...caseBlocks(result, language),
    ...groups(constantGroups(result, language)),
    ...(result.set ? setBlocks(result, language) : []),
    ...groups(solutions),
    ...blocks(
      !result.set && !result.value && setBlocks(result, language),
      result.undecided.length > 0 &&
        result.cases.length === 0 &&
        paragraph(strong(say("Undecided", "Régions indécises"))),
    ),
    ...groups(undecidedGroups(result, language)),
    ...blocks(
      givens.length > 0 && paragraph(givens),
      nonReal !== null && paragraph(nonReal, complexAdvice ? ` ${complexAdvice}` : []),
      factorisationBlock(result, language),
      workingBlocks(result, language),
    ),
  ];
}
