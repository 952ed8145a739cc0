/** A line cannot break between brackets that stretch. */
const loosenBrackets = (latex: string) => latex.replace(/\\(left|right)(?=[()[\]])/g, "");

const isTall = (latex: string) => /\\[cd]?frac|\\sum/.test(latex);

/** The formula as lines that can each break: a system gives one for each equation. */
export function breakableLines(latex: string): string[] {
  const system = /^\\begin\{cases\}(.*)\\end\{cases\}$/s.exec(latex);
  return (system ? system[1].split("\\\\") : [latex]).map(loosenBrackets);
}

/** The font's prime is raised already, so it goes on the line rather than in a superscript. */
function lowerPrimes(latex: string): string {
  return latex.replace(/(_\w|_\{\w+\})?('+)/g, (_, subscript: string | undefined, primes: string) => {
    const sign = `\\text{${"′".repeat(primes.length)}}`;
    return subscript ? `${subscript}\\mkern-6mu${sign}` : sign;
  });
}

/** Suits LaTeX to the page, which sets every formula as inline mathematics so that it can break. */
export function adapt(latex: string, large = false): string {
  const suited = lowerPrimes(isTall(latex) ? latex : loosenBrackets(latex));
  return large ? suited.replace(/\\sum(?=_)/g, "\\sum\\limits") : suited;
}
