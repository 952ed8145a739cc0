/** Park and Miller's generator, so that every run tries the same problems. */
export function seeded(seed: number) {
  let state = seed;
  function between(least: number, most: number): number {
    state = (state * 48271) % 2147483647;
    return least + (state % (most - least + 1));
  }
  return { between, pick: <Item>(items: Item[]): Item => items[between(0, items.length - 1)] };
}
