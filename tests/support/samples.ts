import type { Options } from "../../web/library/index.ts";

/** Every kind of answer, and the working of every method. */
export const samples: [text: string, options: Options][] = [
  ["x^3 - 7x + 7", { method: "vincent" }],
  ["(x^2 - 2)(x - 1)^2 (x - 200)(2x + 1)", { method: "vincent" }],
  ["x^3 + 11x^2 - 102x + 181", { method: "desboves" }],
  ["cos x = x", { method: "desboves" }],
  ["x^5 + x^4 + x^3 - 2x^2 + 2x + 1", { method: "hanegraeff" }],
  ["x^4 + 1", { method: "hanegraeff", complex: true }],
  ["x^3 - 7x^2 + 14x - 8", { method: "euler" }],
  ["(θ - 1)(θ - 2)(θ - 3)(θ - 100)", { method: "euler" }],
  ["x^3 - 7x + 7", { method: "compare" }],
  ["x^3 - 2x - 5", { method: "sarrus" }],
  ["x^2 = 2^x", { method: "sarrus" }],
  ["α1^2 + Ω^2 = 1; Ω = exp(α1) - 1", { method: "sarrus" }],
  ["log x = 1/2x - 1", { method: "vincent" }],
  ["x^2 + 1", {}],
  ["0 = 0", {}],
  ["1 = 0", {}],
  ["sin x = 1/2", {}],
  ["abs x = x", {}],
  ["sin x + cos 3x > 0.3; 0 = 0", {}],
  ["sin x = 0; cos y = 1/2; cos z = z", {}],
  ["sin x = 0; y > 0", {}],
  ["re(sin z) = 0", { complex: true }],
  ["z/z = 1", { complex: true }],
  ["tan x = x", { effort: 0.1 }],
  ["x + y + z = 1; x - y = 2", {}],
  ["x^2 + y^2 = 1", { effort: 0.1 }],
  ["y = x^2; y = 0", {}],
  ["x = 1e-300 pi", {}],
  ["asinh(x) + acosh(2) sign(x) = max(cbrt(x), log2(3)) - atanh(1/2) + 3!; x != 0; x in [1, 1000)", {}],
  ["exp z = z; re(z) in [-5, 5]; im(z) in [-2, 2]", { complex: true }],
];

/** A search long enough to report its progress. */
export const longSearch = {
  text: "sin(x y) = 1/3; cos(x + y^2) = 1/5; x in [0, 60]; y in [0, 60]",
  options: { effort: 0.2, digits: 5, terms: 0 },
};
