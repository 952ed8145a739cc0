import type { Frame, Method, Racine, Result } from "../../library/index.ts";
import type { Question } from "../state/problem.ts";

/** All that the page can ask of a worker. Inputs and outputs are plain data. */
export const calls = {
  read: (racine: Racine, { text, options }: Question) => racine.read(text, options),
  solve: (
    racine: Racine,
    { text, options }: Question,
    onProgress: (snapshot: Result, share: number) => void,
  ) => racine.solve(text, { ...options, onProgress }),
  explain: (racine: Racine, { text, options, method }: Question & { method: Method }) =>
    racine.explain(text, { ...options, method }),
  picture: (racine: Racine, { text, options, frame }: Question & { frame: Frame }) =>
    racine.picture(text, frame, options),
};
