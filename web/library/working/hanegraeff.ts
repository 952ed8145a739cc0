import type { Block } from "../document.ts";
import type { Language } from "../language.ts";

export interface HanegraeffWorking {
  method: "hanegraeff";
  applies: true;
}

export function presentHanegraeff(_working: HanegraeffWorking, _language: Language): Block[] {
  return [];
}
