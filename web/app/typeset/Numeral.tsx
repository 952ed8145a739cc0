import { useMemo } from "preact/hooks";
import { useSay } from "../state/language.ts";
import { countDigits, takeApart, withMinus } from "./digits.ts";
import { Folded } from "./Folded.tsx";

interface Props {
  text: string;
  /** An answer keeps more digits in view than a table's cell. */
  roomy?: boolean;
}

/** A number of the default length fits across a phone, and is never broken across lines. */
const longestUnbroken = 24;

/** The gaps between groups are margins, so that a selected number copies as one word. */
const drawGroups = (groups: string[], start: number, end: number) =>
  groups.slice(start, end).map((group, index) => (
    <span key={index} class="group">
      {group}
    </span>
  ));

function Decimal({ text, roomy }: Props) {
  const say = useSay();
  const parts = useMemo(() => takeApart(text), [text]);
  if (!parts) return <>{withMinus(text.replace("inf", "∞"))}</>;
  const { groups, exponent } = parts;
  return (
    <span class={text.length > longestUnbroken ? "numeral long" : "numeral"}>
      <Folded
        items={groups}
        draw={drawGroups}
        head={roomy ? 8 : 4}
        tail={2}
        unit={say("digits", "chiffres")}
        count={countDigits}
      />
      {exponent && (
        <span class="exponent">
          <span>×</span>10<sup>{exponent}</sup>
        </span>
      )}
    </span>
  );
}

/** A number as the engine writes it: "-12", "3/7", "1.5e-300", "inf". */
export function Numeral({ text, roomy }: Props) {
  if (/^-?\d{1,4}(\.\d{1,8})?$/.test(text)) return <>{withMinus(text)}</>;
  const [numerator, denominator] = text.split("/");
  return (
    <>
      <Decimal text={numerator} roomy={roomy} />
      {denominator && ["/", <Decimal key="denominator" text={denominator} roomy={roomy} />]}
    </>
  );
}
