import type { CompareWorking } from "./compare.ts";
import type { DesbovesWorking } from "./desboves.ts";
import type { EulerWorking } from "./euler.ts";
import type { HanegraeffWorking } from "./hanegraeff.ts";
import type { Message } from "./message.ts";
import type { Method } from "./method.ts";
import type { SarrusBoxesWorking } from "./sarrus-boxes.ts";
import type { SarrusIntervalsWorking } from "./sarrus-intervals.ts";
import type { StepsWorking } from "./steps.ts";
import type { VincentWorking } from "./vincent.ts";

export interface InapplicableWorking {
  method: Method;
  applies: false;
  reason: Message;
}

/** A method's steps as data. Tell them apart by `applies`, then `method`, then Sarrus's `form`. */
export type Working =
  | InapplicableWorking
  | StepsWorking
  | VincentWorking
  | DesbovesWorking
  | HanegraeffWorking
  | EulerWorking
  | SarrusIntervalsWorking
  | SarrusBoxesWorking
  | CompareWorking;
