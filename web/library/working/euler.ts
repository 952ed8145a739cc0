import type { Block } from "../document.ts";
import type { Language } from "../language.ts";

export interface EulerWorking {
  method: "euler";
  applies: true;
}

export function presentEuler(_working: EulerWorking, _language: Language): Block[] {
  return [];
}
