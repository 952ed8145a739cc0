import type { Result } from "../../library/result.ts";

/** Decides at once whether the answer keeps a slot, before the pictures' code is fetched. */
export function hasPicture({ sought, complex, value, parameters }: Result): boolean {
  return !value && parameters.length === 0 && (sought.length === 1 || (sought.length === 2 && !complex));
}

/** Likewise for an answer by cases: it draws its branches, or the problem at the values of its sliders. */
export function hasTrialPicture(result: Result): boolean {
  return (
    result.cases.length > 0 && (result.parameters.length === 1 || hasPicture({ ...result, parameters: [] }))
  );
}
