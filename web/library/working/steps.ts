// The steps of the algebra, each with its sentence.
import {
  type Block,
  type Blocks,
  blocks,
  display,
  list,
  math,
  paragraph,
  prose,
  section,
} from "../document.ts";
import { type Language, type Say, speaker } from "../language.ts";
import type { AlgebraStep, StepsWorking } from "../types/steps.ts";
import { presentSigns } from "./signs.ts";
import { sentences } from "./step-sentences.ts";

/** Cases that take one plain step at most are a line each, and any others a section each. */
function presentCases(cases: AlgebraStep["cases"], say: Say): Blocks {
  const steps = cases.flatMap((each) => each.steps);
  if (steps.length === 0) return cases.map(({ title }) => display(title));
  const isPlain = ({ kind }: AlgebraStep) => kind === "solve-linear" || kind === "move";
  if (steps.every(isPlain) && cases.every((each) => each.steps.length <= 1)) {
    return list(
      cases.map(({ title, steps: [only] }) =>
        only ? prose`${math(title)}, ${say("so", "donc")} ${math(only.gives[0])}` : math(title),
      ),
    );
  }
  return cases.map(({ title, steps }) =>
    section(
      prose`${say("Case", "Cas")} ${math(title)}`,
      steps.length === 0
        ? paragraph(say("This is already solved.", "Ce cas est déjà résolu."))
        : steps.map((step) => presentStep(step, say)),
    ),
  );
}

function presentStep({ kind, about, gives, cases }: AlgebraStep, say: Say): Blocks {
  const [english, french] = sentences[kind as keyof typeof sentences] ?? sentences.unwritten;
  const words = say<string>(english, french).split(/\{(\d)\}/);
  return [
    paragraph(words.map((word, k) => (k % 2 === 0 ? word || [] : math(about[Number(word)])))),
    gives.map((line) => display(line)),
    presentCases(cases, say),
  ];
}

export function presentSteps({ steps, signs, whole }: StepsWorking, language: Language): Block[] {
  const say = speaker(language);
  return blocks(
    steps.map((step) => presentStep(step, say)),
    signs &&
      steps.length > 0 &&
      paragraph(
        say("A table of signs also gives the solutions.", "Un tableau de signes donne aussi les solutions."),
      ),
    signs && presentSigns(signs, whole, language),
  );
}
