import type { Method, Result } from "../../library/result.ts";

/**
 * The tabs to offer and the one that is open. A method that a link names gets a tab even where it does not
 * fit, to say why; one left over from an earlier text does not.
 */
export function tabsOf({ methods }: Result, wished: Method | null, typed: boolean) {
  const honoured = wished !== null && (methods.includes(wished) || !typed);
  const open: Method | null = honoured ? wished : (methods[0] ?? null);
  return { open, tabs: open === null || methods.includes(open) ? methods : [...methods, open] };
}
