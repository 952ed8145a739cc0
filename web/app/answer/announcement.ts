import { withoutGivens } from "../../library/findings.ts";
import { type Language, speaker } from "../../library/language.ts";
import { translateError } from "../../library/messages/translate.ts";
import { nonRealRemark, verdict } from "../../library/messages/wording.ts";
import { decimalForm } from "../../library/notation.ts";
import type { Result, Solution } from "../../library/result.ts";
import type { Answer } from "../engine/useAnswer.ts";

const maxSpoken = 4;
const maxUnknownsSpoken = 6;

/** Long runs of digits are tiring to hear; the list has them all. */
function speak(values: Solution["values"]): string {
  const entries = Object.entries(values);
  const spoken = entries.slice(0, maxUnknownsSpoken).map(([unknown, value]) => {
    const digits = decimalForm(value).text.replace(/(\.\d{6})\d+/g, "$1…");
    return `${unknown} = ${digits.slice(0, 60)}`;
  });
  return spoken.join(", ") + (entries.length > spoken.length ? ", …" : "");
}

function summarise(result: Result, language: Language): string {
  const values = result.solutions
    .slice(0, maxSpoken)
    .map(({ values }) => speak(withoutGivens(values, result)))
    .join("; ");
  return [
    verdict(result, language),
    result.set?.text,
    result.value && speak({ [result.read]: result.value }),
    values,
    nonRealRemark(result, language),
  ]
    .filter(Boolean)
    .join(" ");
}

/** What a screen reader is told. Failures announce themselves, as alerts. */
export function announcement(answer: Answer, language: Language): string {
  const say = speaker(language);
  switch (answer.phase) {
    case "solved":
      return summarise(answer.result, language);
    case "solving":
      return say("Still solving.", "Calcul en cours.");
    case "stopped":
      return `${say("Stopped.", "Arrêté.")} ${answer.result ? summarise(answer.result, language) : ""}`;
    case "refused":
      return Object.values(translateError(answer.error, language)).join(" ");
    default:
      return "";
  }
}
