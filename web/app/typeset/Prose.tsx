import type { Inline } from "../../library/document.ts";
import { Formula } from "./Formula.tsx";
import { Numeral } from "./Numeral.tsx";

function draw(inline: Inline, large: boolean) {
  // French sets a space before these signs, at which a line must not break.
  if (typeof inline === "string") return inline.replace(/ (?=[:;?!])/g, "\u00a0");
  if (inline.kind === "number") return <Numeral text={inline.text} />;
  if (inline.kind === "strong") return <strong>{inline.text}</strong>;
  return <Formula text={inline.text} latex={inline.latex} large={large} />;
}

export function Prose({ content, large = false }: { content: Inline[]; large?: boolean }) {
  return <>{content.map((inline) => draw(inline, large))}</>;
}
