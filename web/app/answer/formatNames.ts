import type { Format } from "../../library/export/formats.ts";
import type { Say } from "../../library/language.ts";

export const formatName = (format: Format, say: Say): string =>
  ({ text: say("Text", "Texte"), json: "JSON", csv: "CSV", latex: "LaTeX", markdown: "Markdown" })[format];
