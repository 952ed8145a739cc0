import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { type Language, languages, type Say, speaker } from "../../library/language.ts";
import { readStored } from "./storage.ts";

export const languageKey = "language";

/** The reader's own choice, or else the first of the browser's languages that the page speaks. */
export function preferredLanguage(): Language {
  const wishes = [readStored(languageKey), ...navigator.languages.map((tag) => tag.split("-")[0])];
  return wishes.find((wish): wish is Language => languages.some((known) => known === wish)) ?? "en";
}

export const LanguageContext = createContext<Language>("en");

export const useLanguage = (): Language => useContext(LanguageContext);

export const useSay = (): Say => speaker(useLanguage());
