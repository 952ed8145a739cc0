import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Formula as Source } from "../../library/result.ts";
import { useWidth } from "../common/useWidth.ts";
import { breakableLines } from "./adapt.ts";
import { Formula, PlainFormula } from "./Formula.tsx";

/** What is tried in turn until the formula fits its line: breaking it, smaller type, and last plain text. */
const scales = [1, 1, 0.85, 0.72, 0.6];

function Lines({ text, latex }: Source) {
  const lines = breakableLines(latex);
  const texts = text.split("; ");
  if (lines.length === 1) return <Formula text={text} latex={lines[0]} large />;
  return (
    <span class="stacked">
      {lines.map((line, index) => (
        <Formula key={index} text={texts[index] ?? line} latex={line} large />
      ))}
    </span>
  );
}

/** A formula on a line of its own, which never scrolls sideways. */
export function Displayed({ text, latex }: Source) {
  const line = useRef<HTMLDivElement>(null);
  const width = useWidth(line);
  const [fit, setFit] = useState({ latex, width, attempt: 0 });
  const attempt = fit.latex === latex && fit.width >= width ? fit.attempt : 0;
  useLayoutEffect(() => {
    const overflows = width > 0 && line.current && line.current.scrollWidth > line.current.clientWidth;
    if (overflows && attempt < scales.length) setFit({ latex, width, attempt: attempt + 1 });
  }, [latex, width, attempt]);
  return (
    <div ref={line} class="displayed" style={{ "--scale": scales[attempt] ?? 0.85 }}>
      {attempt === 0 && <Formula text={text} latex={latex} large />}
      {attempt > 0 &&
        (attempt < scales.length ? <Lines text={text} latex={latex} /> : <PlainFormula text={text} />)}
    </div>
  );
}
