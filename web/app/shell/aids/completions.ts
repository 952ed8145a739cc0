import { functions, type NamedFunction } from "../../help/functions.ts";

/** As many as fit in one row on a phone. */
const mostOffered = 4;

/** The letters before the caret, and the functions whose names begin with them. */
export function completionsAt(text: string, caret: number): { typed: string; offered: NamedFunction[] } {
  const line = text.slice(text.lastIndexOf("\n", caret - 1) + 1, caret);
  // A subscript and a LaTeX command count as part of the word, so they match no name.
  const typed = /[\p{L}_\\][\p{L}\d_]*$/u.exec(line.slice(-20))?.[0] ?? "";
  const endsWord = !/[\p{L}\d_]/u.test(text.charAt(caret));
  if (typed.length < 2 || !endsWord || line.includes("#")) return { typed, offered: [] };
  const matches = functions.filter(({ name }) => name.startsWith(typed));
  matches.sort((a, b) => Number(b.name === typed) - Number(a.name === typed));
  return { typed, offered: matches.slice(0, mostOffered) };
}
