import { refusal } from "./error.ts";
import type { NameStyle, Options } from "./result.ts";

/** What the module takes: every option, each of the right type. It checks their ranges itself. */
export interface EngineOptions {
  digits: number;
  terms: number;
  complex: boolean;
  method: string;
  effort: number;
  names: NameStyle;
  for: string;
  vary: string;
}

export const defaults: Readonly<EngineOptions> = {
  digits: 20,
  terms: 12,
  complex: false,
  method: "",
  effort: 1,
  names: "auto",
  for: "",
  vary: "",
};

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

function checkType(option: string, value: unknown, type: string): void {
  if (value === undefined || value === null || typeof value === type) return;
  throw refusal(
    "option-wrong-type",
    "The option {option} must be a {type}, not {value}.",
    "Leave it out to take its default.",
    { option, type, value: describe(value) },
  );
}

export function toEngineOptions(options: Options | null): EngineOptions {
  if (typeof options !== "object") {
    throw refusal(
      "options-not-object",
      "The options must be an object, not {value}.",
      'Name them: solve("x^2 = 2", { digits: 50 }).',
      { value: describe(options) },
    );
  }
  checkType("onProgress", options?.onProgress, "function");
  const entries = Object.entries(defaults).map(([option, fallback]) => {
    const given = options?.[option as keyof EngineOptions];
    const value = option === "for" && Array.isArray(given) ? given.join(",") : given;
    checkType(option, value, typeof fallback);
    return [option, value ?? fallback];
  });
  return Object.fromEntries(entries);
}

/** UTF-8 for the module. A lone surrogate becomes U+FFFD, one UTF-16 unit too, so offsets stay true. */
export function toEngineText(text: string): Uint8Array {
  if (typeof text === "string") return new TextEncoder().encode(text);
  throw refusal(
    "problem-not-text",
    "The problem must be a string, not {value}.",
    'Put it in quotes: solve("x^2 = 2").',
    { value: describe(text) },
  );
}
