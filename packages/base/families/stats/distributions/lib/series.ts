// What is left of a few Taylor series once the terms that would cancel are taken away.

/** (e^x - 1 - x) / x^2. */
export function expRest(x: number): number {
  if (!(Math.abs(x) < 0.5)) return (Math.expm1(x) - x) / x / x;
  const t = x * x;
  const late = 1 / 3628800 + t * (1 / 479001600 + t * (1 / 87178291200 + t * (1 / 20922789888000)));
  return 1 / 2 + (t * (1 / 24 + t * (1 / 720 + t * (1 / 40320 + t * late))) + x * sinhRest(t));
}

/** (sinh x - x) / x^3 at t = x^2, and so (x - sin x) / x^3 at t = -x^2, for t from -4 to 4. */
export function sinhRest(t: number): number {
  const square = t * t;
  const last = 1 / 355687428096000 + t * (1 / 121645100408832000 + t * (1 / 51090942171709440000));
  const late = 1 / 39916800 + t * (1 / 6227020800) + square * (1 / 1307674368000 + t * last);
  return 1 / 6 + t * (1 / 120 + t * (1 / 5040 + t * (1 / 362880)) + t * square * late);
}

/** (1 - e^-x) / x, which is the mean of e^-u for u from 0 to x. */
export function meanDecay(x: number): number {
  if (x > 1) return (1 - Math.exp(-x)) / x;
  return x === 0 ? 1 : -Math.expm1(-x) / x;
}

/** From here on `halfStepRest` is good to the last digit of the ratio. */
export const HALF_STEP_FROM = 12;

/** ln(Gamma(b + 1/2) / (Gamma(b) sqrt b)) is (halfStepRest(b) - 1/8) / b, by DLMF 5.11.8. */
export function halfStepRest(b: number): number {
  const r = 1 / b;
  const t = r * r;
  return t * (1 / 192 - t * (1 / 640 - t * (17 / 14336 - t * (31 / 18432 - t * (691 / 180224)))));
}
