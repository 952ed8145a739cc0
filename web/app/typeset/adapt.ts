/** A line cannot break between brackets that stretch, and only tall contents need them to. */
function loosenBrackets(latex: string): string {
  const tall = /\\[cd]?frac|\\begin|\\sum/.test(latex);
  return tall ? latex : latex.replace(/\\(left|right)(?=[()[\]])/g, "");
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
  const suited = lowerPrimes(loosenBrackets(latex));
  return large ? suited.replace(/\\sum(?=_)/g, "\\sum\\limits") : suited;
}
