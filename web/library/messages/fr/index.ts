import { boxes } from "./boxes.ts";
import { library } from "./library.ts";
import { line } from "./line.ts";
import { methods } from "./methods.ts";
import { picture } from "./picture.ts";
import { polynomial } from "./polynomial.ts";
import { syntax } from "./syntax.ts";
import { systems } from "./systems.ts";

/** Patterns by message code. The hint of an error is under "CODE.hint". */
export const french: Record<string, string> = {
  ...library,
  ...syntax,
  ...polynomial,
  ...methods,
  ...line,
  ...boxes,
  ...systems,
  ...picture,
};
