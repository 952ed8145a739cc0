// How an answer is put into words, on the page and in every export alike.
import type { Fate } from "../document.ts";
import { counted, type Language, speaker } from "../language.ts";
import type { LineSet, Method, Result, Solution } from "../result.ts";

type Summary = Pick<Result, "status" | "solutions" | "undecided" | "unknowns" | "complex" | "nonRealRoots"> &
  Partial<Pick<Result, "asks" | "whole" | "set" | "value" | "families" | "cases">>;

/** What is counted, in the singular and the plural: "real root", "solution". */
function nouns(
  { unknowns, complex, asks = "roots", whole = [] }: Summary,
  language: Language,
): [string, string] {
  const say = speaker(language);
  if (whole.length === unknowns.length)
    return say(
      ["solution in whole numbers", "solutions in whole numbers"],
      ["solution entière", "solutions entières"],
    );
  const noun = unknowns.length === 1 && asks === "roots" ? say("root", "racine") : "solution";
  if (complex || whole.length > 0) return [noun, `${noun}s`];
  return say([`real ${noun}`, `real ${noun}s`], [`${noun} réelle`, `${noun}s réelles`]);
}

function setVerdict({ kind }: LineSet, points: number, language: Language): string {
  const say = speaker(language);
  switch (kind) {
    case "empty":
      return say(
        "It is proved that this holds for no real number.",
        "Il est prouvé qu’aucun réel ne convient.",
      );
    case "all":
      return say(
        "It is proved that this holds for every real number.",
        "Il est prouvé que tout réel convient.",
      );
    case "points":
      return points === 1
        ? say("It is proved that this holds at one point only.", "Il est prouvé qu’un seul point convient.")
        : say(
            `It is proved that this holds only at ${points} isolated points.`,
            `Il est prouvé que seuls ${points} points isolés conviennent.`,
          );
    case "periodic":
      return say(
        "It is proved that this holds exactly on a set that repeats without end.",
        "Il est prouvé que les solutions forment exactement un ensemble qui se répète sans fin.",
      );
    case "intervals":
      return say(
        "It is proved that this holds exactly on the set below.",
        "Il est prouvé que les solutions forment exactement l’ensemble ci-dessous.",
      );
  }
}

function completeVerdict(result: Summary, language: Language): string {
  const say = speaker(language);
  const [one, many] = nouns(result, language);
  const count = result.solutions.length;
  if (result.families?.length)
    return say(
      `It is proved that these are all the ${many}.`,
      `Il est prouvé que ce sont là toutes les ${many}.`,
    );
  if (count === 0)
    return say(`It is proved that there is no ${one}.`, `Il est prouvé qu’il n’y a aucune ${one}.`);
  const found = counted(count, one, many);
  return say(
    `${found}, and it is proved that there ${count === 1 ? "is no other" : "are no others"}.`,
    `${found}, et il est prouvé qu’il n’y en a pas d’autre.`,
  );
}

function partialVerdict(result: Summary, language: Language): string {
  const say = speaker(language);
  const [one, many] = nouns(result, language);
  const count = result.solutions.length;
  const regions = result.undecided.length;
  const place =
    regions === 1
      ? say("the undecided region", "la région indécise")
      : say(`the ${regions} undecided regions`, `les ${regions} régions indécises`);
  if (result.families?.length)
    return say(
      `These ${many} are proved. Any other lies in ${place}.`,
      `Ces ${many} sont prouvées. Toute autre est dans ${place}.`,
    );
  if (count === 0) {
    return say(
      `No ${one} is proved. If there is any, it lies in ${place}.`,
      `Aucune ${one} n’est prouvée. S’il en existe, elles sont dans ${place}.`,
    );
  }
  const found = counted(count, one, many);
  return say(
    `${found} proved. Any other lies in ${place}.`,
    `${found} ${count === 1 ? "prouvée" : "prouvées"}. Toute autre est dans ${place}.`,
  );
}

function casesVerdict({ status }: Summary, language: Language): string {
  const say = speaker(language);
  return status === "cases"
    ? say(
        "These cases cover every real value of the parameters, and each is proved.",
        "Ces cas couvrent toutes les valeurs réelles des paramètres, et chacun est prouvé.",
      )
    : say(
        "These cases cover every real value of the parameters. Those that are not marked undecided are proved.",
        "Ces cas couvrent toutes les valeurs réelles des paramètres. Ceux qui ne sont pas marqués indécis sont prouvés.",
      );
}

/** The one sentence that says what is claimed. */
export function verdict(result: Summary, language: Language): string {
  if (result.value)
    return speaker(language)(
      "This is a constant, and each of its digits is proved.",
      "C’est une constante, dont chaque chiffre est prouvé.",
    );
  if (result.cases?.length) return casesVerdict(result, language);
  if (result.set && result.asks === "set") return setVerdict(result.set, result.solutions.length, language);
  if (result.status === "complete") return completeVerdict(result, language);
  if (result.status === "partial") return partialVerdict(result, language);
  return speaker(language)(
    "It is proved that there are infinitely many solutions.",
    "Il est prouvé qu’il y a une infinité de solutions.",
  );
}

/** "There are also 2 roots that are not real."; null when there is none to mention. */
export function nonRealRemark(
  { nonRealRoots: count, solutions }: Summary,
  language: Language,
): string | null {
  if (!count) return null;
  const say = speaker(language);
  const also = solutions.length > 0 ? say("also ", "aussi ") : "";
  return say(
    `There ${count === 1 ? "is" : "are"} ${also}${counted(count, "complex root that is", "complex roots that are")} not real.`,
    `Il y a ${also}${counted(count, "racine complexe non réelle", "racines complexes non réelles")}.`,
  );
}

/** "double", "singular, multiplicity 4"; null for a simple solution. */
export function solutionRemark(
  { multiplicity, singular }: Solution,
  { asks, sought }: Pick<Result, "asks" | "sought">,
  language: Language,
): string | null {
  if (asks !== "roots") return null;
  const say = speaker(language);
  const remarks = singular && sought.length > 1 ? [say("singular", "singulière")] : [];
  if (multiplicity === null) remarks.push(say("multiplicity not proved", "multiplicité non prouvée"));
  else if (multiplicity > 1) remarks.push(`${say("multiplicity", "multiplicité")} ${multiplicity}`);
  return remarks.join(", ") || null;
}

const methodWords: Record<Method, Record<Language, [name: string, title: string]>> = {
  steps: { en: ["Steps", "The steps"], fr: ["Étapes", "Les étapes"] },
  vincent: { en: ["Vincent", "Vincent’s method"], fr: ["Vincent", "Méthode de Vincent"] },
  desboves: { en: ["Desboves", "Desboves’s method"], fr: ["Desboves", "Méthode de Desboves"] },
  hanegraeff: { en: ["Hanegraeff", "Hanegraeff’s method"], fr: ["Hanegraeff", "Méthode de Hanegraeff"] },
  euler: { en: ["Euler", "Euler’s series"], fr: ["Euler", "Série d’Euler"] },
  sarrus: { en: ["Sarrus", "Sarrus’s method"], fr: ["Sarrus", "Méthode de Sarrus"] },
  compare: {
    en: ["Side by side", "The methods side by side"],
    fr: ["Côte à côte", "Les méthodes côte à côte"],
  },
};

export const methodName = (method: Method, language: Language): string => methodWords[method][language][0];
export const methodTitle = (method: Method, language: Language): string => methodWords[method][language][1];

const fateWords: Record<Fate, Record<Language, string>> = {
  excluded: { en: "excluded", fr: "exclue" },
  split: { en: "split", fr: "divisée" },
  narrowed: { en: "narrowed", fr: "resserrée" },
  proved: { en: "proved", fr: "prouvée" },
  undecided: { en: "undecided", fr: "indécise" },
};

/** What became of a box. */
export const fateName = (fate: Fate, language: Language): string => fateWords[fate][language];

/** The words that stand for a table's folded rows. */
export function foldRemark(count: string, language: Language): string {
  const say = speaker(language);
  if (count === "1") return say("1 row left out", "1 ligne omise");
  return say(`${count} rows left out`, `${count} lignes omises`);
}
