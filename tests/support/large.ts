/** Two equations in y and z, after a given and 198 unknowns that follow from it: xk is k + pi. */
function inTwoHundredUnknowns(equations: string): string {
  const chain = Array.from({ length: 198 }, (_, k) => `x${k + 1} = ${k + 1}a + pi`);
  return ["a = 1", ...chain, equations].join("; ");
}

/** It has two solutions. */
export const twoSolutions = inTwoHundredUnknowns("y^2 + z^2 = 1; y = exp(z) - 1");
/** Its solutions have no end, so some regions stay undecided at any effort. */
export const withOpenRegions = inTwoHundredUnknowns("sin(y z) = y/7; cos(y + z) = 1/3 + sin(z)");
