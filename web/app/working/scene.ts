import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Tie } from "../../library/document.ts";
import { isTiedTo } from "../../library/tie.ts";
import type { PictureProps } from "../pictures/pictureProps.ts";

/** The answer that a document explains, with the solution chosen in it. */
export const SceneContext = createContext<PictureProps | null>(null);

/** Whether a row or a section concerns the chosen solution. */
export function useTied(tie: Tie | undefined): boolean {
  const scene = useContext(SceneContext);
  if (!tie || !scene || scene.selected === null) return false;
  return isTiedTo(tie, scene.result.solutions[scene.selected]);
}
