import { defaults } from "../../library/options.ts";
import type { Method, NameStyle } from "../../library/result.ts";

/** The options that change the answer. */
export interface Settings {
  digits: number;
  terms: number;
  complex: boolean;
  effort: number;
  names: NameStyle;
  /** The unknowns to solve for, with commas between. */
  for: string;
}

/** All that a link carries. With no `method`, the page opens the most fitting tab. */
export interface Problem extends Settings {
  text: string;
  method: Method | null;
}

/** What the engine is asked. */
export interface Question {
  text: string;
  options: Settings & { vary?: string };
}

export type NumericSetting = "digits" | "terms" | "effort";

export const nameStyles: NameStyle[] = ["auto", "letters", "words"];

export const defaultSettings = settingsOf(defaults);

export const emptyProblem: Problem = { text: "", method: null, ...defaultSettings };

export const ranges: Record<NumericSetting, { least: number; most: number; whole: boolean }> = {
  digits: { least: 1, most: 100_000, whole: true },
  terms: { least: 0, most: 10_000, whole: true },
  effort: { least: 0.001, most: 1000, whole: false },
};

/** Null unless the text is a number that the setting allows. */
export function readSetting(name: NumericSetting, text: string): number | null {
  const { least, most, whole } = ranges[name];
  const value = text.trim() === "" ? Number.NaN : Number(text);
  return value >= least && value <= most && (!whole || Number.isInteger(value)) ? value : null;
}

export function settingsOf({ digits, terms, complex, effort, names, for: wanted }: Settings): Settings {
  return { digits, terms, complex, effort, names, for: wanted };
}

export function isBlank(text: string): boolean {
  return !/\S/.test(text);
}
