/** Whole numbers below 2^32: the high halves of Knuth's MMIX generator. */
export function seededRandom(seed: number): () => number {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, 6364136223846793005n * state + 1442695040888963407n);
    return Number(state >> 32n);
  };
}
