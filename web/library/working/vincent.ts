import type { Block } from "../document.ts";
import type { Language } from "../language.ts";

export interface VincentWorking {
  method: "vincent";
  applies: true;
}

export function presentVincent(_working: VincentWorking, _language: Language): Block[] {
  return [];
}
