// Node's parseArgs takes "-x^2 + 4" for a group of short options, so the arguments are read here.
import { type RacineError, refusal } from "../library/error.ts";
import { type Format, formats } from "../library/export/formats.ts";
import { type Language, languages } from "../library/language.ts";
import type { Method, Options } from "../library/result.ts";

export interface Command {
  /** The problem itself, or the name of a file; "-" is standard input. */
  source: { kind: "text" | "file"; value: string } | null;
  options: Options;
  format: Format;
  language: Language;
  each: boolean;
  /** Print this value alone, counting from 1. */
  value: number | null;
  help: boolean;
  version: boolean;
  /** The first fault. The other arguments are still read, since they say how to report it. */
  fault: RacineError | null;
}

function toNumber(option: string, value: string): number {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(value)) return Number(value);
  throw refusal("option-not-number", '{option} needs a number, not "{value}".', "For example: {option} 50", {
    option,
    value,
  });
}

function toChoice<Choice extends string>(option: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((name) => name === value.toLowerCase());
  if (choice) return choice;
  throw refusal("option-bad-choice", '{option} cannot be "{value}".', "Choose one of: {choices}.", {
    option,
    value,
    choices: choices.join(", "),
  });
}

function setSource(command: Command, kind: "text" | "file", value: string): void {
  if (command.source) {
    throw refusal(
      "several-problems",
      'One problem was expected, but "{second}" follows "{first}".',
      'Put the whole problem in quotes, with ";" between equations, or give one file.',
      { first: command.source.value.slice(0, 60), second: value.slice(0, 60) },
    );
  }
  command.source = { kind, value };
}

const switches = new Map<string, (command: Command) => void>([
  ["--complex", ({ options }) => Object.assign(options, { complex: true })],
  ["--json", (command) => Object.assign(command, { format: "json" })],
  ["--each", (command) => Object.assign(command, { each: true })],
  ["--help", (command) => Object.assign(command, { help: true })],
  ["--version", (command) => Object.assign(command, { version: true })],
]);

type Setter = (command: Command, value: string, option: string) => void;

const setNumber: Setter = ({ options }, value, option) =>
  Object.assign(options, { [option.slice(2)]: toNumber(option, value) });

const setters = new Map<string, Setter>([
  ["--digits", setNumber],
  ["--terms", setNumber],
  ["--effort", setNumber],
  ["--method", ({ options }, value) => Object.assign(options, { method: value.toLowerCase() as Method })],
  ["--names", ({ options }, value) => Object.assign(options, { names: value.toLowerCase() })],
  ["--for", ({ options }, value) => Object.assign(options, { for: value })],
  ["--vary", ({ options }, value) => Object.assign(options, { vary: value })],
  ["--file", (command, value) => setSource(command, "file", value)],
  [
    "--format",
    (command, value, option) => Object.assign(command, { format: toChoice(option, value, formats) }),
  ],
  [
    "--lang",
    (command, value, option) => Object.assign(command, { language: toChoice(option, value, languages) }),
  ],
  ["--value", (command, value, option) => Object.assign(command, { value: toNumber(option, value) })],
]);

const optionNames = [...setters.keys(), ...switches.keys()];
const shortOptions = new Map([
  ["-h", "--help"],
  ["-v", "--version"],
  ["-V", "--version"],
]);

/** Two dashes and a word, or an option's name after one dash or a typographic one. The rest is a problem. */
function isOption(argument: string): boolean {
  const [, dashes, word] = /^(--|[-–—])([a-z][a-z-]+)(=|$)/i.exec(argument) ?? [];
  return dashes === "--" || optionNames.includes(`--${word}`);
}

function unknownOption(option: string): RacineError {
  const stem = `--${option.replace(/^\W+/, "").slice(0, 3).toLowerCase()}`;
  const nearest = optionNames.find((name) => name.startsWith(stem));
  return nearest
    ? refusal("option-misspelt", "There is no option {option}.", "Did you mean {nearest}?", {
        option,
        nearest,
      })
    : refusal("option-unknown", "There is no option {option}.", "racine --help lists them.", { option });
}

function readOption(command: Command, argument: string, rest: string[]): void {
  const [option, attached] = argument.split(/=(.*)/s);
  const [turnOn, set] = [switches.get(option), setters.get(option)];
  if (turnOn && attached !== undefined) {
    throw refusal("option-takes-no-value", "{option} takes no value.", "Write {option} alone.", { option });
  }
  if (turnOn) {
    turnOn(command);
    return;
  }
  if (!set) throw unknownOption(option);
  const value = attached ?? (optionNames.includes(rest[0]) ? undefined : rest.shift());
  if (!value)
    throw refusal("option-needs-value", "{option} needs a value.", "racine --help shows how.", { option });
  set(command, value, option);
}

/** The language of messages, by the POSIX order of the locale's variables. */
function localLanguage(environment: NodeJS.ProcessEnv): Language {
  return /^fr(?![a-z])/i.test(environment.LC_ALL || environment.LC_MESSAGES || environment.LANG || "")
    ? "fr"
    : "en";
}

export function readArguments(words: string[], environment: NodeJS.ProcessEnv): Command {
  const command: Command = {
    source: null,
    options: {},
    format: "text",
    language: localLanguage(environment),
    each: false,
    value: null,
    help: false,
    version: false,
    fault: null,
  };
  const rest = [...words];
  let optionsEnded = false;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    try {
      if (optionsEnded) setSource(command, "text", word);
      else if (word === "--") optionsEnded = true;
      else if (shortOptions.has(word) || isOption(word))
        readOption(command, shortOptions.get(word) ?? word, rest);
      else setSource(command, word === "-" ? "file" : "text", word);
    } catch (fault) {
      command.fault ??= fault as RacineError;
    }
  }
  return command;
}
