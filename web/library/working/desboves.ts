import type { Block } from "../document.ts";
import type { Language } from "../language.ts";

export interface DesbovesWorking {
  method: "desboves";
  applies: true;
}

export function presentDesboves(_working: DesbovesWorking, _language: Language): Block[] {
  return [];
}
