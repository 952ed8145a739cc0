import { type ComponentChildren, h } from "preact";

interface Props {
  level: number;
  class?: string;
  children: ComponentChildren;
}

export function Heading({ level, children, ...attributes }: Props) {
  return h(`h${Math.min(level, 6)}`, attributes, children);
}
