import type { Result } from "../../library/result.ts";

/** Decides at once whether the answer keeps a slot, before the pictures' code is fetched. */
export function hasPicture({ sought, complex, value, parameters }: Result): boolean {
  return !value && parameters.length === 0 && (sought.length === 1 || (sought.length === 2 && !complex));
}
