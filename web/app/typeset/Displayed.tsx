import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Formula as Source } from "../../library/result.ts";
import { useWidth } from "../common/useWidth.ts";
import { loosenBrackets } from "./adapt.ts";
import { Formula, PlainFormula } from "./Formula.tsx";

/** What is tried in turn until the formula fits its line: breaking it, smaller type, and last plain text. */
const scales = [1, 1, 0.85, 0.72, 0.6];

function Lines({ lines }: { lines: Source[] }) {
  const formulas = lines.map(({ text, latex }, index) => (
    <Formula key={index} text={text} latex={loosenBrackets(latex)} large />
  ));
  return lines.length === 1 ? formulas[0] : <span class="stacked">{formulas}</span>;
}

/** A formula on a line of its own, which never scrolls sideways. If it is too wide, its `lines` are stacked. */
export function Displayed({ text, latex, lines = [] }: Source & { lines?: Source[] }) {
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
        (attempt < scales.length ? (
          <Lines lines={lines.length > 0 ? lines : [{ text, latex }]} />
        ) : (
          <PlainFormula text={text} />
        ))}
    </div>
  );
}
