import type { Inline } from "../../library/document.ts";
import { Formula } from "./Formula.tsx";
import { Numeral } from "./Numeral.tsx";

function draw(inline: Inline, large: boolean) {
  if (typeof inline === "string") return inline;
  if (inline.kind === "number") return <Numeral text={inline.text} />;
  if (inline.kind === "strong") return <strong>{inline.text}</strong>;
  return <Formula text={inline.text} latex={inline.latex} large={large} />;
}

export function Prose({ content, large = false }: { content: Inline[]; large?: boolean }) {
  return <>{content.map((inline) => draw(inline, large))}</>;
}
