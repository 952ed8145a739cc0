import { counted, type Say } from "../../library/language.ts";
import type { Picture } from "../../library/picture.ts";
import type { Result } from "../../library/result.ts";
import type { Scales } from "./Axes.tsx";
import { type Kind, sideNames } from "./marks.ts";
import { spelled } from "./ticks.ts";

export function titleOf(
  kind: Kind,
  { sought, equalsZero, asks }: Result,
  picture: Picture | null,
  say: Say,
): string {
  if (kind === "complex") return say("The complex plane", "Le plan complexe");
  if (kind === "plane") return say(`The (${sought.join(", ")}) plane`, `Le plan (${sought.join(", ")})`);
  if (picture?.heights) return say("The graph of each side", "La courbe de chaque membre");
  if (!picture || (equalsZero && asks !== "set" && picture.curves.length === 1))
    return say("The graph", "La courbe");
  return say("Left side − right side", "Écart des deux membres");
}

/** The curves of a graph in words. None for several differences, which the title names together. */
export function curveNames({ curves, heights }: Picture, title: string, say: Say): string[] {
  if (!heights) return curves.length === 1 ? [title] : [];
  if (curves.length === 2) return [say("Left side", "Premier membre"), say("Right side", "Second membre")];
  return curves.map((_, index) => say(`Side ${index + 1}`, `Membre ${index + 1}`));
}

/** What a screen reader hears of sides, in place of seeing their lines. */
export function describeSides({ formulas, heights }: Picture, names: string[], say: Say): string {
  if (!heights) return "";
  const lines = [
    say("Solid line", "Trait plein"),
    say("Dashed line", "Tirets"),
    say("Dotted line", "Pointillés"),
  ];
  return names
    .map((name, index) => `${lines[index]}${say(": ", "\u00A0: ")}${formulas[index]?.text ?? name}. `)
    .join("");
}

/** What a screen reader hears after each move: where the view is, and how many marks it holds. */
export function describeView(result: Result, scales: Scales, inView: number, say: Say): string {
  const ranges = sideNames(result).map((name, index) => {
    const { ticks, origin } = index === 0 ? scales.x : scales.y;
    const [from, to] = [ticks[0], ticks.at(-1)].map((tick) => (tick ? spelled(tick.label) : "0"));
    const around = origin ? say(` around ${spelled(origin)}`, ` autour de ${spelled(origin)}`) : "";
    return say(`${name} from ${from} to ${to}${around}`, `${name} de ${from} à ${to}${around}`);
  });
  const marks = say(
    `${counted(inView, "point")} in view`,
    `${inView} ${inView > 1 ? "points visibles" : "point visible"}`,
  );
  return `${ranges.join(", ")}. ${marks}.`;
}

export const instructions = (say: Say): string =>
  say(
    "Drag or use the arrow keys to move. Pinch, scroll, or press + and − to zoom. 0 resets the view.",
    "Faites glisser ou utilisez les flèches pour vous déplacer. Pincez, faites défiler ou tapez + et − pour zoomer. 0 recadre.",
  );
