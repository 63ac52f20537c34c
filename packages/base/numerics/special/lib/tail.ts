// What the incomplete gamma and beta functions share: the record of their result, and Temme's uniform expansion.
import { timesExp } from './elementary.js';
import { erfcxPositive } from './erf.js';

/**
 * The tail that was computed last. It is the one that its method gives directly, and is never so near 1 that the other
 * loses digits, unless `factor` is 1 and `exponent` is its exact logarithm. One record serves all, to save allocating.
 */
export const tail = {
  isUpper: false,
  /** The tail is factor e^exponent, so its logarithm is at hand where it underflows. */
  exponent: 0.5,
  factor: 0.5,
  /** The density of ln x, or for beta of the log odds, is prefix e^exponent. */
  prefix: 0.5,
};

/** Sets the tail to one that is given by its logarithm. `slope` is the density, as in `prefix`, over the tail. */
export function setLogTail(isUpper: boolean, lnTail: number, slope: number): void {
  tail.isUpper = isUpper;
  tail.exponent = Math.min(lnTail, 0);
  tail.factor = 1;
  tail.prefix = slope;
}

/** Either side of the last tail, or its logarithm. */
export function readTail(upper: boolean, log: boolean): number {
  const { exponent, factor } = tail;
  if (upper === tail.isUpper) return log ? exponent + Math.log(factor) : timesExp(factor, exponent);
  const value = timesExp(factor, exponent);
  if (factor === 1 && value > 0.5) return log ? Math.log(-Math.expm1(exponent)) : 0 - Math.expm1(exponent);
  return log ? Math.log1p(0 - value) : 1 - value;
}

/** The result where all the probability lies on one side: at or below x if `isPast`, and otherwise above it. */
export function certain(isPast: boolean, upper: boolean, log: boolean): number {
  if (isPast === upper) return log ? -Infinity : 0;
  return log ? 0 : 1;
}

const squares = /* @__PURE__ */ new Float64Array(32);

/**
 * Fills `f` up to the power `order` with the Taylor series of eta / w, where w w' = eta (1 + skew w - spread w^2). This
 * change of variable makes a beta density Gaussian, with skew = q - p and spread = p q for the mean p; and a gamma
 * density, with 1 and 0.
 */
export function uniformSeries(f: Float64Array, order: number, skew: number, spread: number): Float64Array {
  f[0] = squares[0] = 1;
  for (let m = 1; m <= order; m++) {
    let square = 0;
    let cube = 0;
    for (let i = 1; i < m; i++) {
      square += f[i] * f[m - i];
      cube += squares[i] * f[m - i];
    }
    f[m] = ((m > 1 ? spread * f[m - 2] : 0) - square - cube - skew * squares[m - 1]) / (m + 2);
    squares[m] = square + 2 * f[m];
  }
  return f;
}

/**
 * Completes a tail whose side, exponent and prefix are set, by Temme's expansion in a large `size`, summed with the
 * backward recurrence of Gil, Segura and Temme (Numerical Methods for Special Functions, 8.3). `order` is even.
 */
export function expandUniformly(f: Float64Array, order: number, size: number): void {
  const root = Math.sqrt(-tail.exponent);
  const inverse = 1 / size;
  const sign = tail.isUpper ? 1 : -1;
  const eta = sign * root * Math.sqrt(2 * inverse);
  let odd = 0;
  let even = 0;
  let sum = 0;
  for (let m = order; m > 0; m -= 2) {
    odd = f[m] + (m + 1) * inverse * odd;
    even = f[m - 1] + m * inverse * even;
    sum = sum * (eta * eta) + (odd * eta + even);
  }
  tail.factor = 0.5 * erfcxPositive(root) + sign * tail.prefix * inverse * sum;
}
