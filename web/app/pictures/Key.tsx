// Which curve of a graph is which.
import type { Picture } from "../../library/picture.ts";
import { Formula } from "../typeset/Formula.tsx";
import type { Size } from "./view.ts";

/** In pixels, roughly. */
const [characterWidth, sampleWidth] = [6.5, 48];

export const lineStyle = ({ heights }: Picture, index: number): string =>
  `series-${index + 1}${heights ? " side" : ""}`;

/** Whether a fraction may lie within another, which one line could not hold. */
function isTall(latex: string): boolean {
  const starts = [...latex.matchAll(/\\frac/g)].map(({ index }) => latex.slice(0, index));
  return starts.slice(1).some((start) => start.split("{").length > start.split("}").length);
}

interface Props {
  picture: Picture;
  /** Of the curves, in words, for when their formulas would not fit. */
  names: string[];
  size: Size;
}

export function Key({ picture, names, size }: Props) {
  const room = (size.width - sampleWidth * names.length) / characterWidth;
  const lengths = picture.formulas.map((formula) => formula?.text.length ?? room + 1);
  const allFit = lengths.reduce((sum, length) => sum + length, 0) <= room;
  return (
    <>
      {names.map((name, index) => {
        const formula = allFit || lengths[index] < room / names.length ? picture.formulas[index] : null;
        return (
          <span key={index} class="key-entry">
            <svg viewBox="0 0 26 4" aria-hidden="true">
              <path class={`sample ${lineStyle(picture, index)}`} d="M1 2H25" />
            </svg>
            {!formula ? name : isTall(formula.latex) ? formula.text : <Formula {...formula} />}
          </span>
        );
      })}
    </>
  );
}

/** The same within the drawing, as plain text. Only a saved picture shows it. */
export function SavedKey({ picture, names, size }: Props) {
  const texts = names.map((name, index) => picture.formulas[index]?.text ?? name);
  const width = Math.max(...texts.map(({ length }) => length)) * characterWidth + sampleWidth;
  const left = Math.max(0, (size.width - width) / 2);
  return (
    <g class="saved-key">
      <rect x={left} y={6} width={width} height={18 * texts.length + 6} rx={4} />
      {texts.map((text, index) => (
        <g key={index} transform={`translate(${left + 7} ${18 * index + 18})`}>
          <path class={`sample ${lineStyle(picture, index)}`} d="M0 0H24" />
          <text x={32} y={4}>
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}
