// Text and formulas as LaTeX that pdfLaTeX compiles, whatever their characters and their length.
import type { Inline, Prose } from "../document.ts";
import { numberLatex } from "../notation.ts";
import type { Formula } from "../result.ts";

/** Pairs from "α \alpha β \beta …". */
function pairs(source: string): [string, string][] {
  return [...source.matchAll(/(\S) (\S+)/gu)].map(([, character, command]) => [character, command]);
}

const mathCommands = new Map(
  pairs(String.raw`
    α \alpha  β \beta  γ \gamma  δ \delta  ε \varepsilon  ϵ \epsilon  ζ \zeta  η \eta  θ \theta  ϑ \vartheta
    ι \iota  κ \kappa  ϰ \varkappa  λ \lambda  μ \mu  µ \mu  ν \nu  ξ \xi  ο o  π \pi  ϖ \varpi  ρ \rho
    ϱ \varrho  σ \sigma  ς \varsigma  τ \tau  υ \upsilon  φ \varphi  ϕ \phi  χ \chi  ψ \psi  ω \omega
    Α A  Β B  Γ \Gamma  Δ \Delta  Ε E  Ζ Z  Η H  Θ \Theta  Ι I  Κ K  Λ \Lambda  Μ M  Ν N  Ξ \Xi  Ο O  Π \Pi
    Ρ P  Σ \Sigma  Τ T  Υ \Upsilon  Φ \Phi  Χ X  Ψ \Psi  Ω \Omega
    − -  × \times  · \cdot  ⋅ \cdot  ÷ \div  ± \pm  ∓ \mp  ≤ \le  ≥ \ge  ≠ \ne  ≈ \approx  ≡ \equiv  ∈ \in
    ∉ \notin  ∞ \infty  √ \surd  ∇ \nabla  ∆ \Delta  ∂ \partial  ∑ \sum  ∏ \prod  ∩ \cap  ∪ \cup  ⊂ \subset
    ∅ \emptyset  → \to  ← \leftarrow  ↦ \mapsto  ⇒ \Rightarrow  ⇔ \Leftrightarrow  ↗ \nearrow  ↘ \searrow
    … \ldots  ⋯ \cdots  ⋮ \vdots  ✓ \checkmark  ° {}^\circ  ℝ \mathbb{R}  ℤ \mathbb{Z}  ℂ \mathbb{C}
    ℚ \mathbb{Q}  ℕ \mathbb{N}  ′ {}'  ″ {}''  ‴ {}'''  ⁗ {}''''`),
);

const textCommands = new Map<string, string>([
  ...pairs(String.raw`
    \ \textbackslash{}  { \{  } \}  $ \$  & \&  # \#  % \%  _ \_  ^ \textasciicircum{}  ~ \textasciitilde{}
    < \textless{}  > \textgreater{}  | \textbar{}  " \textquotedbl{}  [ {[}  ] {]}  * {*}  … \ldots{}`),
  ["\u00a0", "~"],
  ["\u202f", "\\,"],
  ["\u2009", "\\,"],
  ["\n", " "],
]);

/** What LaTeX itself knows of UTF-8, in the T1 encoding. */
const native = /[ -~À-ÖØ-öø-ÿŒœŁłŃńŚś«»‘’“”–—§†‡•]/u;
const superscripts = /[⁰¹²³⁴-⁻⁽⁾ⁿᵃ-ᵛʰ-ʸˢˣ]/u;
const subscripts = /[₀-₎ₐ-ₜᵢ-ᵥⱼ]/u;

function spell(character: string): string {
  const symbol = mathCommands.get(character);
  if (symbol) return `\\ensuremath{${symbol}}`;
  if (native.test(character)) return character;
  const plain = character.normalize("NFKC");
  if (plain === character) return `\\mbox{U+${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
  if (superscripts.test(character)) return `\\textsuperscript{${escapeText(plain)}}`;
  return subscripts.test(character) ? `\\textsubscript{${escapeText(plain)}}` : escapeText(plain);
}

function escapeText(text: string): string {
  return text.replace(/[^\w .,:;()+=/-]|_/gu, (character) => textCommands.get(character) ?? spell(character));
}

const longestUnbroken = 40;

/** Lets a long word or number break, on the page and in the file, whose lines TeX limits too. */
function breakable(text: string): string {
  return text.replace(/[^ ]+/g, (word) =>
    word.length <= longestUnbroken
      ? escapeText(word)
      : (word.match(/.{1,10}/gu) ?? []).map(escapeText).join("\\allowbreak\n"),
  );
}

function nestingDepth(latex: string): number {
  let [depth, deepest] = [0, 0];
  for (const [token] of latex.matchAll(/[{}]|\\left|\\right/g)) {
    depth += token === "{" || token === "\\left" ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/** TeX breaks no line inside braces, and nests only so deep. */
function fitsThePage(latex: string): boolean {
  return (
    latex.length < 150_000 && nestingDepth(latex) <= 30 && !/\{[^{}]{150}|\{[^{}]{0,150}\d{70}/.test(latex)
  );
}

/** The formula for use between dollar signs, with places where it may break. */
function breakableFormula(latex: string): string {
  const spelt = latex.replace(/[^\0-\x7f]/gu, (character) => {
    const symbol = mathCommands.get(character);
    return symbol ? `\\ensuremath{${symbol}}` : `\\text{${escapeText(character)}}`;
  });
  if (latex.length <= longestUnbroken) return spelt;
  const loose = latex.length > 150 ? spelt.replace(/\\left(?=[([])|\\right(?=[)\]])/g, "") : spelt;
  const paired = loose.split("\\left").length === loose.split("\\right").length;
  return (paired ? loose : spelt)
    .replace(/\d{41,}/g, (digits) => digits.replace(/\d{5}(?=\d)/g, "$&\\allowbreak "))
    .replace(/,(?: |(?=\\quad))/g, ",\\allowbreak ");
}

const mostBracedRows = 24;
const longestBracedRow = 80;

/** TeX breaks neither a page nor a line inside the brace of a system, so a large one runs on without it. */
function unbraced(latex: string): string {
  const isLong = (row: string) => row.replace(/\\[a-z]+|[{}_^ ]/g, "").length > longestBracedRow;
  return latex.replace(/\\begin\{cases\} (.*?) \\end\{cases\}/g, (system, body: string) => {
    const rows = body.split(" \\\\ ");
    return rows.length > mostBracedRows || rows.some(isLong) ? rows.join(",\\quad ") : system;
  });
}

/** A formula too large to be set is written as text. */
export function latexFormula({ text, latex }: Formula, prefix = ""): string {
  if (!fitsThePage(latex)) return `\\texttt{${breakable(text)}}`;
  return `$${prefix}${breakableFormula(unbraced(latex)) || "{}"}$`;
}

export function latexInline(inline: Inline): string {
  if (typeof inline === "string") return breakable(inline);
  if (inline.kind === "strong") return `\\textbf{${breakable(inline.text)}}`;
  if (inline.kind === "math") return latexFormula(inline);
  const isNumber = /^[-+]?([\d./]+(e[-+]?\d+)?|inf)$/.test(inline.text);
  return isNumber
    ? latexFormula({ text: inline.text, latex: numberLatex(inline.text) })
    : breakable(inline.text);
}

export const latexProse = (content: Prose): string => content.map(latexInline).join("");
