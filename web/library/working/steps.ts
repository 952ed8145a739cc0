// The steps of the algebra, each with its sentence.
import { type Block, type Blocks, blocks, display, math, paragraph, prose, section } from "../document.ts";
import { type Language, type Say, speaker } from "../language.ts";
import type { AlgebraStep, StepsWorking } from "../types/steps.ts";
import { presentSigns } from "./signs.ts";
import { sentences } from "./step-sentences.ts";

function presentStep({ kind, about, gives, cases }: AlgebraStep, say: Say): Blocks {
  const [english, french] = sentences[kind as keyof typeof sentences] ?? sentences.unwritten;
  const words = say<string>(english, french).split(/\{(\d)\}/);
  return [
    paragraph(words.map((word, k) => (k % 2 === 0 ? word || [] : math(about[Number(word)] ?? "")))),
    gives.map((line) => display(line)),
    // A case that needs no further step is only a line.
    cases.map(({ title, steps }) =>
      cases.every((each) => each.steps.length === 0)
        ? display(title)
        : section(
            prose`${say("Case", "Cas")} ${math(title)}`,
            steps.length === 0
              ? paragraph(say("This is already solved.", "Ce cas est déjà résolu."))
              : steps.map((step) => presentStep(step, say)),
          ),
    ),
  ];
}

export function presentSteps({ steps, signs, whole }: StepsWorking, language: Language): Block[] {
  const say = speaker(language);
  return blocks(
    steps.map((step) => presentStep(step, say)),
    signs && presentSigns(signs, whole, language),
  );
}
