import type { Frame, Picture } from "./picture.ts";
import type { Method, Options, Reading, Result } from "./result.ts";
import type { Working } from "./types/working.ts";

/** Every method is synchronous, and throws a `RacineError` on bad input. */
export interface Racine {
  /** Every solution of the problem, with what is proved about them. */
  solve(text: string, options?: Options): Result;
  /** One method's working alone, without solving the problem again. */
  explain(text: string, options: Options & { method: Method }): Working;
  /** How the text is understood, without solving it. */
  read(text: string, options?: Options): Reading;
  /** The graph of a real problem in one unknown, or the curves of one in two. */
  picture(text: string, frame: Frame, options?: Options): Picture;
}
