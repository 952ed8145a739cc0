import type { Block } from "../document.ts";
import type { Language } from "../language.ts";

export interface SarrusIntervalsWorking {
  method: "sarrus";
  applies: true;
  form: "intervals";
}

export function presentSarrusIntervals(_working: SarrusIntervalsWorking, _language: Language): Block[] {
  return [];
}
