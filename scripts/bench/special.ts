/** Each has one root in its range. PARI/GP has no inverse of erf, so it is given the equation turned round. */
export const special: [text: string, lower: number, upper: number, inGp: string][] = [
  ["erf(x) = 0.5", 0, 1, "1/2 - erfc(x)"],
  ["erf(x) = 1 - x", 0, 1, "x - erfc(x)"],
  ["erfc(x) = 1e-300", 20, 30, "log(erfc(x)) + 300*log(10)"],
  ["normcdf(x) = 0.975", 1, 3, "erfc(-x/sqrt(2))/2 - 39/40"],
  ["erfinv(x) = 1 - x", 0.1, 0.9, "1 - erfc(1 - x) - x"],
  ["gamma(x) = 10", 2, 6, "gamma(x) - 10"],
  ["lgamma(x) = 100", 10, 100, "lngamma(x) - 100"],
  ["digamma(x) = 0", 1, 2, "psi(x)"],
  ["beta(x, 2.5) = 0.1", 1, 5, "gamma(x)*gamma(5/2)/gamma(x + 5/2) - 1/10"],
  ["lambertw(x) = 2 - x", 1, 2, "lambertw(x) - 2 + x"],
  ["besselj(0, x) = 0", 2, 3, "besselj(0, x)"],
  ["besselj(5, x) = 0", 98, 101, "besselj(5, x)"],
  ["bessely(1, x) = 0", 2, 3, "bessely(1, x)"],
  ["besseli(0, x) = 2", 1, 3, "besseli(0, x) - 2"],
  ["besselk(0, x) = 1", 0.1, 1, "besselk(0, x) - 1"],
  ["sinc(x) = 0.5", 1, 3, "sinc(x) - 1/2"],
];
