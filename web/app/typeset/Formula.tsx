import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import temml from "temml";
import type { Formula as Source } from "../../library/result.ts";
import { useSay } from "../state/language.ts";
import { adapt } from "./adapt.ts";
import { Folded } from "./Folded.tsx";

/** Typesetting anything longer would hold up the page. */
const longestLatex = 3000;
/** A formula cannot break inside a number, so one with a longer number is shown as text. */
const longNumber = /\d{61}/;

const drawText = (characters: string[], start: number, end: number) => characters.slice(start, end).join("");

/** The formula as Racine reads it, for when it cannot be typeset. */
export function PlainFormula({ text }: { text: string }) {
  const say = useSay();
  const pieces = useMemo(() => text.match(/.{1,20}/gsu) ?? [], [text]);
  return (
    <code class="plain-formula">
      <Folded
        items={pieces}
        draw={drawText}
        head={6}
        tail={2}
        unit={say("characters", "caractères")}
        count={(some) => some.reduce((sum, piece) => sum + piece.length, 0)}
      />
    </code>
  );
}

/** Temml builds elements, never parses markup, and is not trusted with links or styles. */
export function Formula({ text, latex, large }: Source & { large?: boolean }) {
  const element = useRef<HTMLSpanElement>(null);
  const [failed, setFailed] = useState<string | null>(null);
  const plain = latex.length > longestLatex || longNumber.test(latex) || failed === latex;
  useLayoutEffect(() => {
    if (!element.current) return;
    try {
      temml.render(adapt(latex, large), element.current, { wrap: "tex", throwOnError: true, trust: false });
    } catch {
      setFailed(latex);
    }
  }, [latex, large, plain]);
  return plain ? (
    <PlainFormula text={text} />
  ) : (
    <span ref={element} class={large ? "formula large" : "formula"} />
  );
}
