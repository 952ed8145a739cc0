import type { Estimate } from "./estimates.ts";
import type { Message } from "./message.ts";
import type { Method } from "./method.ts";

export type ComparedMethod = Exclude<Method, "compare" | "steps">;

export interface ComparedRoot {
  proved: Estimate;
  curves: { method: ComparedMethod; points: [steps: number, correctDigits: number][] }[];
}

export interface CompareWorking {
  method: "compare";
  applies: true;
  /** The reason is null for a method that applies. */
  methods: { method: ComparedMethod; reason: Message | null }[];
  /** No count of correct digits goes past this. */
  digitsCompared: number;
  /** Those that the most methods reach come first. */
  roots: ComparedRoot[];
  rootsLeftOut: number;
}
