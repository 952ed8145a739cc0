const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);

function inBox(equations: string[], reach: number): string {
  const ranges = upTo(equations.length).map((k) => `x${k} in [-${reach}, ${reach}]`);
  return [...equations, ...ranges].join("; ");
}

/** Brown's almost linear system. */
function brown(size: number): string {
  const unknowns = upTo(size).map((k) => `x${k}`);
  const linear = unknowns.slice(0, -1).map((x) => `${x} + ${unknowns.join(" + ")} = ${size + 1}`);
  return inBox([...linear, `${unknowns.join("*")} = 1`], 10);
}

function broydenBanded(size: number): string {
  const equation = (k: number): string => {
    const band = upTo(size).filter((j) => j !== k && j >= k - 5 && j <= k + 1);
    return `x${k}*(2 + 5*x${k}^2) + 1 = ${band.map((j) => `x${j}*(1 + x${j})`).join(" + ")}`;
  };
  return inBox(upTo(size).map(equation), 100);
}

/** Katsura's system, with `size` unknowns. */
function katsura(size: number): string {
  const offsets = upTo(2 * size - 1).map((k) => k - size);
  const unknown = (offset: number): string => `x${Math.abs(offset) + 1}`;
  const convolution = (lag: number): string => {
    const terms = offsets
      .filter((k) => Math.abs(lag - k) < size)
      .map((k) => `${unknown(k)}*${unknown(lag - k)}`);
    return `${terms.join(" + ")} = ${unknown(lag)}`;
  };
  return inBox(
    [...upTo(size - 1).map((k) => convolution(k - 1)), `${offsets.map(unknown).join(" + ")} = 1`],
    2,
  );
}

export const systems: [name: string, text: string][] = [
  ["Brown 5", brown(5)],
  ["Brown 6", brown(6)],
  ["Broyden banded 10", broydenBanded(10)],
  ["Broyden banded 11", broydenBanded(11)],
  ["Broyden banded 20", broydenBanded(20)],
  ["Katsura 5", katsura(5)],
  ["Katsura 6", katsura(6)],
];
