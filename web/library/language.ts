export const languages = ["en", "fr"] as const;
export type Language = (typeof languages)[number];

/** Picks one of a pair of wordings: `say("Root", "Racine")`. */
export type Say = <T>(english: T, french: T) => T;

export function speaker(language: Language): Say {
  return (english, french) => (language === "fr" ? french : english);
}

/** "1 row", "3 rows". The plural is made with an "s" unless it is given. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}
