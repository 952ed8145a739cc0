import { type Block, paragraph } from "../document.ts";
import type { Language } from "../language.ts";
import { translate } from "../messages/translate.ts";
import type { Working } from "../types/working.ts";
import { presentCompare } from "./compare.ts";
import { presentDesboves } from "./desboves.ts";
import { presentEuler } from "./euler.ts";
import { presentHanegraeff } from "./hanegraeff.ts";
import { presentSarrusBoxes } from "./sarrus-boxes.ts";
import { presentSarrusIntervals } from "./sarrus-intervals.ts";
import { presentSteps } from "./steps.ts";
import { presentVincent } from "./vincent.ts";

/** The steps as a document, without a title: whoever draws it supplies `methodTitle`. */
export function presentWorking(working: Working, language: Language): Block[] {
  if (!working.applies) return [paragraph(translate(working.reason, language))];
  switch (working.method) {
    case "steps":
      return presentSteps(working, language);
    case "vincent":
      return presentVincent(working, language);
    case "desboves":
      return presentDesboves(working, language);
    case "hanegraeff":
      return presentHanegraeff(working, language);
    case "euler":
      return presentEuler(working, language);
    case "compare":
      return presentCompare(working, language);
    case "sarrus":
      return working.form === "intervals"
        ? presentSarrusIntervals(working, language)
        : presentSarrusBoxes(working, language);
  }
}
