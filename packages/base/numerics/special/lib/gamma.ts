// The gamma function of a positive argument: a fit and the recurrence below 10, and Stirling's series from there.
import { gammaFit, lnGammaFit } from './gamma-fits.js';

/** From here on Stirling's series is good to the last digit. */
export const STIRLING_FROM = 10;

/** Up to here the recurrence is quicker than a power, and loses only a few ulps. */
export const RECURRENCE_TO = 34;

export const LN_SQRT_2PI = 0.9189385332046728;
export const SQRT_2PI = 2.5066282746310007;

/** The coefficients B(2k) / (2k (2k - 1)) of DLMF 5.11.1. */
export const STIRLING: readonly (readonly [numerator: number, denominator: number])[] = [
  [1, 12],
  [-1, 360],
  [1, 1260],
  [-1, 1680],
  [1, 1188],
  [-691, 360360],
  [1, 156],
  [-3617, 122400],
];

const STIRLING_VALUES = /* @__PURE__ */ STIRLING.map(([numerator, denominator]) => numerator / denominator);

/** 0! to 170!, each rounded once. */
export const FACTORIALS: Float64Array = /* @__PURE__ */ (() => {
  let product = 1n;
  return new Float64Array(171).map((_, n) => Number((product *= BigInt(n || 1))));
})();

/** ln Gamma(x) less Stirling's formula, for x >= 10. */
export function stirlingRemainder(x: number): number {
  const r = 1 / x;
  const t = r * r;
  const late = 1 / 1188 - t * (691 / 360360 - t * (1 / 156));
  return r * (1 / 12 - t * (1 / 360 - t * (1 / 1260 - t * (1 / 1680 - t * late))));
}

/** x! e^x / x^x, which is about sqrt(2 pi x), for x >= 10. */
export function scaledFactorial(x: number): number {
  const d = stirlingRemainder(x);
  const growth = d * (1 + d * (1 / 2 + d * (1 / 6 + d * (1 / 24 + d * (1 / 120 + d * (1 / 720))))));
  return SQRT_2PI * Math.sqrt(x) * (1 + growth);
}

/** Gamma(1 + x), for x from 0 to RECURRENCE_TO. No digit of x is lost to the sum. */
export function gamma1p(x: number): number {
  // The fit gives only the small gap below a chord, so that its own rounding hardly shows.
  if (x < 1) return 1 + (x * (x - 1) * gammaFit(x)) / (1 + x);
  let product = 1;
  let z = x;
  for (; z >= 2; z--) product *= z;
  return product * (z + (z - 1) * (z - 2) * gammaFit(z - 1));
}

/** ln Gamma(1 + x), for x from -1/2 to 3/2, with a small relative error at both zeros. */
export function lnGamma1p(x: number): number {
  return x * (x - 1) * lnGammaFit(x + 0.5);
}

/** Gamma(x), for x > 0. */
export function gammaPositive(x: number): number {
  if (x < 1) return gamma1p(x) / x;
  if (x > 171.7) return Infinity;
  const whole = x | 0;
  if (whole === x) return FACTORIALS[whole - 1];
  if (x < RECURRENCE_TO) return gamma1p(x - 1);
  const root = rootOfPower(x);
  return (scaledFactorial(x) / x) * root * root;
}

/** The square root of (x / e)^x, for x from 1 to 256. An error in ln x would grow x-fold, so this takes a true power. */
export function rootOfPower(x: number): number {
  return x ** (0.5 * x) * Math.exp(-0.5 * x);
}

/** ln Gamma(x), for x >= 0. */
export function lnGammaPositive(x: number): number {
  if (x >= STIRLING_FROM) return (x - 0.5) * (Math.log(x) - 1) + (LN_SQRT_2PI - 0.5 + stirlingRemainder(x));
  if (x > 2.5) {
    let product = 1;
    let z = x - 1;
    for (; z > 1.5; z--) product *= z;
    return lnGamma1p(z) + Math.log(product);
  }
  // Adding 0 turns the -0 at x = 1 into 0.
  return x >= 0.5 ? lnGamma1p(x - 1) + 0 : lnGamma1p(x) - Math.log(x);
}

/** ln Gamma(x + step) - ln Gamma(x), with an error in proportion to a small step. */
export function lnGammaRise(x: number, step: number): number {
  // The product of the 1 + step / z, less 1.
  let growth = 0;
  let z = x;
  for (; z < STIRLING_FROM; z++) growth += (step / z) * (1 + growth);
  const u = 1 / (z + step);
  const v = 1 / z;
  // Horner's rule gives the series in v^2, and its divided difference between u^2 and v^2.
  let series = 0;
  let slope = 0;
  for (let k = STIRLING_VALUES.length - 1; k >= 0; k--) {
    slope = slope * (u * u) + series;
    series = series * (v * v) + STIRLING_VALUES[k];
  }
  const remainders = -step * u * v * (series + u * (u + v) * slope);
  const rise = (z - 0.5) * Math.log1p(step * v) + step * (Math.log(z + step) - 1) + remainders;
  return growth === 0 ? rise : rise - Math.log1p(growth);
}
