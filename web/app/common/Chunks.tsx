import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { useGradually } from "./gradual.ts";

interface Props<Subject> {
  subject: Subject;
  length: number;
  size: number;
  /** Draws the items from `start` up to `end`. Chunks already drawn are kept while it stays the same. */
  draw: (subject: Subject, start: number, end: number) => ComponentChildren;
}

function Chunk<Subject>({ subject, start, end, draw }: Pick<Props<Subject>, "subject" | "draw"> & Span) {
  return <>{useMemo(() => draw(subject, start, end), [subject, start, end, draw])}</>;
}

interface Span {
  start: number;
  end: number;
}

/** Draws a long sequence one chunk at a time. */
export function Chunks<Subject>({ subject, length, size, draw }: Props<Subject>) {
  const drawn = useGradually(subject, length, size);
  const starts = Array.from({ length: Math.ceil(drawn / size) }, (_, index) => index * size);
  return (
    <>
      {starts.map((start) => (
        <Chunk key={start} subject={subject} start={start} end={Math.min(length, start + size)} draw={draw} />
      ))}
    </>
  );
}
