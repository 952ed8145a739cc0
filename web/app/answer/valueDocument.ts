import {
  type Block,
  blocks,
  display,
  math,
  numeral,
  paragraph,
  prose,
  row,
  table,
} from "../../library/document.ts";
import type { Say } from "../../library/language.ts";
import { isLongForm, rangeProse, valueParts } from "../../library/notation.ts";
import type { ContinuedFraction, Value } from "../../library/result.ts";

const maxStoreys = 6;
/** About as many digits as fit across a phone, with the signs between them. */
const maxDigits = 16;

/** The fraction drawn in storeys, cut short by dots where it goes on. */
export function nested({ terms, finite }: ContinuedFraction): Block {
  let count = Math.min(terms.length, maxStoreys);
  while (count > 2 && terms.slice(0, count).join("").length > maxDigits) count--;
  const storeys = terms.slice(0, count);
  const cut = !finite || count < terms.length;
  const [text, latex] = cut
    ? [
        [...storeys, "…"],
        [...storeys, "\\ddots"],
      ]
    : [storeys, storeys];
  return display(
    text.reduceRight((below, term) => `${term} + 1/(${below})`),
    latex.reduceRight((below, term) => `${term} + \\cfrac{1}{${below}}`),
  );
}

export function convergents({ terms, convergents: all }: ContinuedFraction, say: Say): Block {
  return table(
    say("Convergents", "Réduites"),
    [say("Term", "Terme"), "Fraction", say("Error at most", "Erreur au plus")],
    all.map(({ numerator, denominator, error }, index) =>
      row([
        numeral(terms[index]),
        numeral(denominator === "1" ? numerator : `${numerator}/${denominator}`),
        numeral(error),
      ]),
    ),
  );
}

/** The enclosure and the minimal polynomial. */
export function facts(value: Value, say: Say): Block[] {
  const { lower, upper, imaginary, minimalPolynomial } = value;
  const exact = isLongForm(value) && valueParts(value).exact;
  const enclosure = (subject: string, from: string, to: string) =>
    paragraph(
      from === to
        ? prose`${subject} ${say("is exactly", "vaut exactement")} ${numeral(from)}.`
        : prose`${subject} ${say("is proved to lie in", "est, de façon prouvée, dans")} ${rangeProse(from, to)}.`,
    );
  return blocks(
    exact && [paragraph(say("Its exact form is", "Sa forme exacte est")), display(exact)],
    enclosure(
      imaginary ? say("The real part", "La partie réelle") : say("The value", "La valeur"),
      lower,
      upper,
    ),
    imaginary &&
      enclosure(say("The imaginary part", "La partie imaginaire"), imaginary.lower, imaginary.upper),
    minimalPolynomial &&
      paragraph(
        prose`${say("Its minimal polynomial is", "Son polynôme minimal est")} ${math(minimalPolynomial)}.`,
      ),
  );
}
