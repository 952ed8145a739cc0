import { boxes } from "./fr/boxes.ts";
import { functions } from "./fr/functions.ts";
import { library } from "./fr/library.ts";
import { line } from "./fr/line.ts";
import { methods } from "./fr/methods.ts";
import { parameters } from "./fr/parameters.ts";
import { picture } from "./fr/picture.ts";
import { polynomial } from "./fr/polynomial.ts";
import { scripts } from "./fr/scripts.ts";
import { sets } from "./fr/sets.ts";
import { syntax } from "./fr/syntax.ts";
import { systems } from "./fr/systems.ts";

/** Patterns by message code. The hint of an error is under "CODE.hint". */
export const french: Record<string, string> = {
  ...library,
  ...syntax,
  ...scripts,
  ...sets,
  ...parameters,
  ...functions,
  ...polynomial,
  ...methods,
  ...line,
  ...boxes,
  ...systems,
  ...picture,
};
