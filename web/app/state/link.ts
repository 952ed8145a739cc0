import { methods } from "../../library/types/method.ts";
import { defaultSettings, emptyProblem, nameStyles, type Problem, readSetting } from "./problem.ts";

const version = 1;

/** Browsers and servers of chat drop longer addresses. */
const longestLink = 200_000;

/** The most effort that a link may spend without the reader's consent. */
export const linkEffortLimit = 4;

export type LinkFault =
  | { kind: "newer" }
  | { kind: "damaged" }
  | { kind: "parameter"; name: string; value: string }
  | { kind: "effort"; effort: number };

export interface OpenedLink {
  problem: Problem;
  faults: LinkFault[];
}

/** Also escapes what Markdown reads as markup, and the final stop or dash that chat leaves out of a link. */
function encode(text: string): string {
  const wellFormed = text.replace(/\p{Surrogate}/gu, "\ufffd");
  return encodeURIComponent(wellFormed).replace(
    /[!'()*~_]|[.-]$/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** The fragment, with its "#"; empty for the empty page, and null when the text is too long for a link. */
export function writeLink(problem: Problem): string | null {
  if (problem.text.length > longestLink) return null;
  const parameters: string[] = [];
  if (problem.text !== "") parameters.push(`q=${encode(problem.text)}`);
  for (const name of ["digits", "terms", "complex", "effort"] as const) {
    if (problem[name] !== defaultSettings[name]) parameters.push(`${name}=${Number(problem[name])}`);
  }
  if (problem.names !== defaultSettings.names) parameters.push(`names=${problem.names}`);
  if (problem.for !== "") parameters.push(`for=${encode(problem.for).replaceAll("%2C", ",")}`);
  if (problem.method) parameters.push(`method=${problem.method}`);
  const link = parameters.length === 0 ? "" : `#v=${version}&${parameters.join("&")}`;
  return link.length > longestLink ? null : link;
}

/**
 * A form encoder writes a space as "+", while a person writing a link means plus. The encoder gives
 * itself away by an escaped plus, or by a "+" where no sum could stand.
 */
function plusMeansSpace(value: string): boolean {
  return !value.includes("%20") && /%2B|\+(%3[B-E]|[-*]\+|%2F|%5B|in\+)|(%3[BCE]|%2C)\+/i.test(value);
}

/** Keeps whatever can be read: an escape that was cut short or is no UTF-8 becomes U+FFFD. */
function decode(value: string): { text: string; whole: boolean } {
  const spaced = plusMeansSpace(value) ? value.replaceAll("+", " ") : value;
  try {
    return { text: decodeURIComponent(spaced), whole: true };
  } catch {
    const uncut = spaced.replace(/%[0-9a-f]?$/i, "").replaceAll("+", "%2B");
    return { text: new URLSearchParams(`q=${uncut}`).get("q") ?? "", whole: false };
  }
}

/** The part of a problem that one parameter sets; null when its value is not allowed. */
function readParameter(name: string, value: string): Partial<Problem> | null {
  switch (name) {
    case "q":
      return { text: value };
    case "digits":
    case "terms":
    case "effort": {
      const number = readSetting(name, value);
      return number === null ? null : { [name]: number };
    }
    case "complex":
      return /^(0|1|true|false)$/.test(value) ? { complex: value === "1" || value === "true" } : null;
    case "method": {
      const method = methods.find((known) => known === value);
      return method ? { method } : null;
    }
    case "for":
      return { for: value };
    case "names": {
      const names = nameStyles.find((known) => known === value);
      return names ? { names } : null;
    }
    case "v":
      return /^[1-9]\d*$/.test(value) ? {} : null;
    default:
      return {};
  }
}

export function readLink(fragment: string): OpenedLink {
  const problem = { ...emptyProblem };
  const faults: LinkFault[] = [];
  const body = fragment.replace(/^#/, "");
  let damaged = body !== "" && !body.includes("=");
  for (const [, name = "", encoded = ""] of body.matchAll(/(?:^|&(?:amp;)?)(\w+)=([^&]*)/g)) {
    const { text, whole } = decode(encoded);
    const part = readParameter(name, text);
    if (name === "q" && !whole) damaged = true;
    if (part === null) faults.push({ kind: "parameter", name, value: text.slice(0, 40) });
    else if (name === "v" && Number(text) > version) faults.push({ kind: "newer" });
    Object.assign(problem, part);
  }
  if (damaged) faults.push({ kind: "damaged" });
  if (problem.effort > linkEffortLimit) {
    faults.push({ kind: "effort", effort: problem.effort });
    problem.effort = defaultSettings.effort;
  }
  return { problem, faults: faults.slice(0, 6) };
}
