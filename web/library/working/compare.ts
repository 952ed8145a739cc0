import type { Block } from "../document.ts";
import type { Language } from "../language.ts";

export interface CompareWorking {
  method: "compare";
  applies: true;
}

export function presentCompare(_working: CompareWorking, _language: Language): Block[] {
  return [];
}
