/** A search that no budget finishes, and that reports progress as it goes. */
export const endless =
  "sin(a b) = c/9; sin(b c) = d/9; sin(c d) = f/9; sin(d f) = g/9; sin(f g) = a/9; sin(g a) = b/9";

/** One problem for each kind of answer, with words that its answer holds. */
export const kinds: [kind: string, text: string, words: string, options: Record<string, number>][] = [
  ["none", "x^2 + 1", "no real root", {}],
  ["one", "cos x = x", "0.73908513321516064166", {}],
  ["two hundred", "sin x = 0; x in [1, 630]", "200 real roots", {}],
  ["complex", "x^5 - x + 1", "5 roots", { complex: 1 }],
  ["system", "x^2 + y^2 = 1; y = exp(x) - 1", "2 real solutions", {}],
  ["partial", "tan x = x; x > 0", "undecided", {}],
  ["infinite", "sin x = 1/2", "infinitely many", {}],
  ["error", "x^2 + * 3", "character", {}],
];
