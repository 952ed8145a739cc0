import type { Language } from "../language.ts";
import type { ErrorFields, Message } from "../result.ts";
import { french } from "./french.ts";
import { fill } from "./pattern.ts";

/** A note or a reason. One with no translation stays in English. */
export function translate({ code, args, text }: Message, language: Language): string {
  return language === "fr" && Object.hasOwn(french, code) ? fill(french[code], args) : text;
}

export function translateError(
  { code, args, message, hint }: ErrorFields,
  language: Language,
): { message: string; hint: string } {
  return {
    message: translate({ code, args, text: message }, language),
    hint: hint && translate({ code: `${code}.hint`, args, text: hint }, language),
  };
}
