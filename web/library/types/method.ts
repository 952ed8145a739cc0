/** `compare` is the side-by-side view of every method that applies. */
export const methods = ["steps", "vincent", "desboves", "hanegraeff", "euler", "sarrus", "compare"] as const;
export type Method = (typeof methods)[number];
