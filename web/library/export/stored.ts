// The exporters are public, so they may be handed a result that was stored by version 1.0. What it lacks is
// filled in here from its other fields.
import { symbolOf } from "../notation.ts";
import type { Digits, Factorisation, Family, Result, Value } from "../result.ts";
import type { Working } from "../types/working.ts";

const isWhole = ({ lower, upper }: Digits) => lower === upper && /^-?\d+$/.test(lower);

export function currentValue(value: Value): Value {
  if (value.rational !== undefined) return value;
  const isInteger = isWhole(value) && (!value.imaginary || isWhole(value.imaginary));
  return { ...value, rational: isInteger ? "integer" : value.continuedFraction?.finite ? "fraction" : null };
}

function currentFamily(family: Family): Family {
  const { kind, parameters = [] } = family;
  const letters = parameters.map((name) => symbolOf(name));
  const [counters, free] = kind === "linear" ? [[], letters] : [letters, []];
  return { ...family, counters, free, implicit: kind === "curve" };
}

function currentFactorisation({ factorisation, solutions, nonRealRoots }: Result): Factorisation | null {
  if (!factorisation) return null;
  const degree = solutions.reduce((sum, { multiplicity }) => sum + (multiplicity ?? 1), nonRealRoots ?? 0);
  const [root] = Object.values(solutions[0]?.values ?? {});
  const irreducible = degree === 1 || root?.minimalPolynomial?.text === factorisation.text;
  return { ...factorisation, degree, irreducible };
}

function currentSarrus(working: Extract<Working, { form: "boxes" | "intervals" }>): Working {
  const absent = { parts: null, auxiliaries: null };
  if (working.form === "boxes") {
    const symbols = working.unknowns.map((name) => symbolOf(name));
    return { ...working, ...absent, symbols, squares: null, third: null, result: null };
  }
  const newton = working.newton.map((run) => ({ ...run, order: 0 }));
  return { ...working, ...absent, newton, expansion: null, numerator: null, roots: null };
}

function currentWorking(working: Working | null): Working | null {
  if (working?.applies && working.method === "sarrus") return currentSarrus(working);
  const isNamed = working?.applies && "unknown" in working;
  return isNamed ? { ...working, symbol: symbolOf(working.unknown) } : working;
}

export function currentResult(stored: Result): Result {
  const plain = {
    asks: "roots",
    whole: [],
    parameters: [],
    cases: [],
    given: [],
    sought: stored.unknowns,
    fixed: {},
    value: null,
    set: null,
  };
  const result = { ...plain, ...stored };
  if (result.symbols !== undefined) return result;
  const { solutions, families, working } = result;
  return {
    ...result,
    symbols: {},
    solutions: solutions.map((solution) => ({
      ...solution,
      values: Object.fromEntries(
        Object.entries(solution.values).map(([unknown, value]) => [unknown, currentValue(value)]),
      ),
    })),
    families: families.map(currentFamily),
    factorisation: currentFactorisation(result),
    working: currentWorking(working),
  };
}
