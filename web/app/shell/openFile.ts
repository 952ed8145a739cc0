import { decodeFile } from "../../library/decode.ts";
import { RacineError } from "../../library/error.ts";
import { type Language, speaker } from "../../library/language.ts";
import { translate, translateError } from "../../library/messages/translate.ts";

/** Past any text that the engine takes, even in UTF-16; a larger file is not even read. */
const maxMegabytes = 64;

export interface OpenedFile {
  /** Null when the file is refused. */
  text: string | null;
  /** Why it is refused, or how it was decoded; empty when there is nothing to say. */
  remarks: (language: Language) => string;
}

const refuse = (english: string, french: string): OpenedFile => ({
  text: null,
  remarks: (language) => speaker(language)(english, french),
});

export async function openFile(file: File): Promise<OpenedFile> {
  if (file.size > maxMegabytes * 2 ** 20) {
    return refuse(`The file is larger than ${maxMegabytes} MB.`, `Le fichier dépasse ${maxMegabytes} Mo.`);
  }
  try {
    const { text, notes } = decodeFile(new Uint8Array(await file.arrayBuffer()));
    if (text.trim() === "") return refuse("The file is empty.", "Le fichier est vide.");
    return {
      // A text box holds no carriage returns, and an error's place must match what it holds.
      text: text.replace(/\r\n?/g, "\n").trimEnd(),
      remarks: (language) => notes.map((note) => translate(note, language)).join(" "),
    };
  } catch (error) {
    if (!(error instanceof RacineError))
      return refuse("The file could not be read.", "Le fichier est illisible.");
    return { text: null, remarks: (language) => Object.values(translateError(error, language)).join(" ") };
  }
}
