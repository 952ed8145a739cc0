import type { Language } from "../../library/language.ts";
import type { Result } from "../../library/result.ts";
import type { Ask } from "../engine/protocol.ts";
import type { Settings } from "../state/problem.ts";

export interface PictureProps {
  text: string;
  options: Settings;
  result: Result;
  /** An index into `result.solutions`. */
  selected: number | null;
  onSelect: (index: number | null) => void;
  /** A slider is moving, so the picture keeps its frame. */
  steady: boolean;
  language: Language;
  ask: Ask;
}
