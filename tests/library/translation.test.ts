import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { french } from "../../web/library/messages/french.ts";
import { translate, translateError } from "../../web/library/messages/translate.ts";
import { root } from "../support/command.ts";

const LITERAL = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const TOKEN = new RegExp(String.raw`//.*|${LITERAL}|[(){}[\],]|[^"'(){}[\],/]+|.`, "gy");

/** The arguments that follow an offset, up to the bracket that closes their call, and the offset after it. */
function argumentsFrom(source: string, offset: number): { parts: string[]; end: number } {
  const parts = [""];
  let depth = 0;
  for (const { 0: token, index } of source.slice(offset).matchAll(TOKEN)) {
    if (/^[)}\]]$/.test(token) && depth-- === 0) return { parts, end: offset + index + 1 };
    if (/^[({[]$/.test(token)) depth++;
    if (token === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return { parts, end: source.length };
}

function sources(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(join(root, folder, name), "utf8"));
}

/** The English patterns of such calls, by key. In C++, an error's hint is the text that follows its message. */
function patternsIn(source: string, functions: string): [key: string, pattern: string][] {
  const calls = source.matchAll(new RegExp(String.raw`\b(${functions})[({]\s*"([a-z0-9-]+)",`, "g"));
  return [...calls].flatMap(({ 0: opening, 1: name, 2: code, index }): [string, string][] => {
    const { parts, end } = argumentsFrom(source, index + opening.length);
    const following = /^\s*,\s*"/.test(source.slice(end, end + 200))
      ? argumentsFrom(source, end).parts[1]
      : "";
    const hint = /^(refusal|Fault)/.test(name) ? parts[1] : following;
    const patterns: [string, string][] = [[code, parts[0]]];
    return /"[^"]|'[^']/.test(hint) ? [...patterns, [`${code}.hint`, hint]] : patterns;
  });
}

const placeholders = (pattern: string) => [...new Set(pattern.match(/\{\w+\}/g))].sort().join(" ");
const english = [
  ...sources("cpp", /\.[ch]pp$/).flatMap((source) => patternsIn(source, "message|Fault k\\w+|Remark k\\w+")),
  ...sources("web", /^(library|cli)\/.*\.ts$/).flatMap((source) => patternsIn(source, "refusal|note")),
];

test("every message and hint has its French, with the same placeholders", () => {
  expect(english.length).toBeGreaterThan(50);
  const faulty = english.filter(
    ([key, pattern]) => !french[key] || placeholders(french[key]) !== placeholders(pattern),
  );
  expect(faulty.map(([key]) => key)).toEqual([]);
});

test("no French is left for a message that is gone", () => {
  const codes = new Set(english.map(([key]) => key));
  expect(Object.keys(french).filter((key) => !codes.has(key.replace(/\.hint$/, "")))).toEqual([]);
});

test("the engine writes every code as a literal, so that none escapes these tests", () => {
  const calls = sources("cpp", /\.[ch]pp$/).flatMap(
    (source) => source.match(/(?<!Message |\w)message\((?!\s*"|code, pattern).*/g) ?? [],
  );
  expect(calls).toEqual([]);
});

test("arguments fill the French once, and are not themselves patterns", () => {
  const args = { first: "{second}", second: "$&" };
  const error = { code: "several-problems", args, message: "English", hint: "", start: 0, end: 0 };
  expect(translateError(error, "fr").message).toMatch(/« \$& » suit « \{second\} »/);
  expect(translateError(error, "en")).toEqual({ message: "English", hint: "" });
});

test("a code with no French stays in English", () => {
  expect(translate({ code: "constructor", args: {}, text: "English" }, "fr")).toBe("English");
});
