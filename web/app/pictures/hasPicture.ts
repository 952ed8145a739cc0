import type { Result } from "../../library/result.ts";

/** Decides at once whether the answer keeps a slot, before the pictures' code is fetched. */
export function hasPicture({ sought, complex, value }: Result): boolean {
  return !value && (sought.length === 1 || (sought.length === 2 && !complex));
}
