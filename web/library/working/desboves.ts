import type { Block } from "../document.ts";
import type { Language } from "../language.ts";
import type { DesbovesWorking } from "../types/desboves.ts";
import { presentPolynomialDifferences } from "./desboves/polynomial.ts";
import { presentSampledDifferences } from "./desboves/sampled.ts";

export function presentDesboves(working: DesbovesWorking, language: Language): Block[] {
  return working.form === "polynomial"
    ? presentPolynomialDifferences(working, language)
    : presentSampledDifferences(working, language);
}
