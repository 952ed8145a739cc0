const closers: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** A comment, or a bracket with the “in” or “or” that may make it the start of a range. */
const pieces = /#.*|((?:(?<![a-z])(?:in|or)|[∈∪]|\\cup)\s*(?:\\left)?)?([()[\]{}])/g;

/** The place of each bracket's partner, or null. The ends of a range may differ, or face outwards: `]0, 1]`. */
function partners(text: string): Map<number, number | null> {
  const found = new Map<number, number | null>();
  const open: { place: number; ends: string }[] = [];
  for (const { 0: piece, 1: member, 2: bracket, index } of text.matchAll(pieces)) {
    if (!bracket) continue;
    const place = index + piece.length - 1;
    const last = open.at(-1);
    const startsIndex = bracket === "[" && /\w/.test(text.charAt(place + 1));
    found.set(place, null);
    if (member && "([]".includes(bracket)) open.push({ place, ends: ")][" });
    else if (last?.ends.includes(bracket) && !startsIndex) {
      found.set(place, last.place).set(last.place, place);
      open.pop();
    } else if (bracket in closers) open.push({ place, ends: closers[bracket] });
  }
  return found;
}

/** The places, in order, of the bracket that touches the caret and of its partner if it has one. */
export function bracketsAt(text: string, caret: number): number[] {
  const found = partners(text);
  const place = [caret - 1, caret].find((side) => found.has(side));
  if (place === undefined) return [];
  const partner = found.get(place) ?? null;
  return partner === null ? [place] : [Math.min(place, partner), Math.max(place, partner)];
}
