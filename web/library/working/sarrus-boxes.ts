import type { Block } from "../document.ts";
import type { Language } from "../language.ts";

export interface SarrusBoxesWorking {
  method: "sarrus";
  applies: true;
  form: "boxes";
}

export function presentSarrusBoxes(_working: SarrusBoxesWorking, _language: Language): Block[] {
  return [];
}
