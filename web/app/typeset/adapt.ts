/** A line cannot break between brackets that stretch. */
export const loosenBrackets = (latex: string) => latex.replace(/\\(left|right)(?=[()[\]])/g, "");

/** Brackets need to stretch only round something tall. Works from the innermost pairs outwards. */
function loosenShortBrackets(latex: string): string {
  const shortPair = /\\left[([](?:(?!\\(?:left|right|[cd]?frac|sum)).)*\\right[)\]]/gs;
  const loosened = latex.replace(shortPair, loosenBrackets);
  return loosened === latex ? latex : loosenShortBrackets(loosened);
}

const longestUnbroken = 40;

/**
 * Temml makes a pair of brackets one piece, which cannot break and lifts its exponent too high. Long pairs,
 * and those with an exponent, are therefore set as plain signs.
 */
function ungroupBrackets(latex: string): string {
  const pieces = latex.split(/(\\left\(|\\right\)|\(-?|\))/);
  const opened: number[] = [];
  for (const [index, piece] of pieces.entries()) {
    if (piece.startsWith("(")) opened.push(index);
    const start = piece === ")" ? opened.pop() : undefined;
    if (start === undefined) continue;
    if (pieces[index + 1].startsWith("^") || pieces.slice(start, index).join("").length > longestUnbroken) {
      pieces[start] = pieces[start] === "(" ? "\\text{(}" : "\\text{(−}";
      pieces[index] = "\\text{)}";
    }
  }
  return pieces.join("");
}

/** The font's prime is raised already, so it goes on the line rather than in a superscript. */
function lowerPrimes(latex: string): string {
  return latex.replace(/(_\w|_\{\w+\})?('+)/g, (_, subscript: string | undefined, primes: string) => {
    const sign = `\\text{${"′″‴"[primes.length - 1] ?? "′".repeat(primes.length)}}`;
    return subscript ? `${subscript}\\mkern-6mu${sign}` : sign;
  });
}

/** Suits LaTeX to the page, which sets every formula as inline mathematics so that it can break. */
export function adapt(latex: string, large = false): string {
  const suited = lowerPrimes(ungroupBrackets(loosenShortBrackets(latex)));
  return large ? suited.replace(/\\sum(?=_)/g, "\\sum\\limits") : suited;
}
