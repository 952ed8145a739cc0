import type { Result } from "../../library/result.ts";

/** Decides at once whether the answer keeps a slot, before the pictures' code is fetched. */
export function hasPicture({ unknowns, complex }: Result): boolean {
  return unknowns.length === 1 || (unknowns.length === 2 && !complex);
}
