export interface NamedFunction {
  name: string;
  /** Its arguments, as they are shown between brackets. */
  takes: string;
}

const taking = (takes: string, names: string) => names.split(" ").map((name) => ({ name, takes }));

/** What the help lists and the box completes, the usual ones first. A test checks each against the engine. */
export const functions: NamedFunction[] = [
  ...taking(
    "x",
    "sqrt cbrt exp ln log log10 log2 sin cos tan cot sec csc asin acos atan arcsin arccos arctan",
  ),
  ...taking("x", "sinh cosh tanh coth sech csch asinh acosh atanh acot asec acsc acoth asech acsch"),
  ...taking("x", "abs sign floor ceil round factorial"),
  ...taking("a, b", "min max mod"),
  ...taking("x, n", "root"),
  ...taking("y, x", "atan2"),
  ...taking("z", "re im conj arg"),
  ...taking("x", "sinc erf erfc erfinv erfcinv normcdf norminv lambertw"),
  ...taking("f, k, 1, n", "sum prod"),
  ...taking("f, x", "diff"),
  ...taking("x", "gamma lgamma rgamma digamma"),
  ...taking("a, b", "beta"),
  ...taking("n, k", "binomial"),
  ...taking("n, x", "polygamma besselj bessely besseli besselk"),
];
