import { atanhFit, cospiFit, sinpiFit } from './gamma-fits.js';

/** Below this a quotient or a product may have lost digits to underflow, so its logarithm is used in its place. */
export const TINY = 1e-290;
export const HUGE = 1e290;

/** A parameter that gives the digits of the limit at 0, and is far from underflow. */
export const NEARLY_0 = 1e-100;

/** sin(pi x), with an exact reduction. A zero has the sign of x. */
export function sinpi(x: number): number {
  const size = Math.abs(x);
  const whole = Math.floor(size);
  const fraction = size - whole;
  if (fraction === 0) return x * 0;
  const r = Math.min(fraction, 1 - fraction);
  const value = r <= 0.25 ? r * sinpiFit(r * r) : cospiFit((0.5 - r) * (0.5 - r));
  return (1 - 2 * (whole & 1)) * (x < 0 ? -value : value);
}

/** cos(pi x), with an exact reduction. A zero is positive. */
export function cospi(x: number): number {
  const size = Math.abs(x);
  const whole = Math.floor(size);
  const fraction = size - whole;
  if (fraction === 0.5) return 0;
  const r = Math.min(fraction, 1 - fraction);
  const value = r <= 0.25 ? cospiFit(r * r) : (0.5 - r) * sinpiFit((0.5 - r) * (0.5 - r));
  return (1 - 2 * (whole & 1)) * (fraction > 0.5 ? -value : value);
}

/** ln(1 + x) - x. With v = x / (2 + x) the logarithm is 2 atanh v, whose first term cancels on paper. */
export function log1pmx(x: number): number {
  const v = x / (2 + x);
  const square = v * v;
  if (square < 1 / 9) return -v * (x - 2 * square * atanhFit(square));
  return x === Infinity ? -x : Math.log1p(x) - x;
}

/** b^x - 1. */
export function powm1(b: number, x: number): number {
  if (Number.isNaN(b) || Number.isNaN(x)) return NaN;
  if (x === 0 || b === 1) return 0;
  if (b < 0) {
    if (!Number.isInteger(x)) return NaN;
    return x % 2 === 0 ? powm1(-b, x) : b ** x - 1;
  }
  // |ln b| is at least |b - 1| / max(b, 1), which saves the logarithm where the power is far from 1.
  if (Math.abs(x * (b - 1)) < 0.5 * Math.max(b, 1)) {
    const exponent = x * Math.log(b);
    if (Math.abs(exponent) < 0.5) return Math.expm1(exponent);
  }
  return b ** x - 1;
}

/** a b less its rounded value, by Dekker's splitting; 0 where that would overflow. */
export function productError(a: number, b: number): number {
  const bigA = 134217729 * a;
  const bigB = 134217729 * b;
  const highA = bigA - (bigA - a);
  const highB = bigB - (bigB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  const error = highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
  return Math.abs(error) < Infinity ? error : 0;
}

/** ln(a / b), even where the quotient is out of range. */
export function lnRatio(a: number, b: number): number {
  const ratio = a / b;
  return ratio > TINY && ratio < HUGE ? Math.log(ratio) : Math.log(a) - Math.log(b);
}

/** ln x, where y = 1 - x and the smaller of the two is the more exact. */
export function lnPart(x: number, y: number): number {
  return x < 0.5 ? Math.log(x) : Math.log1p(-y);
}

/** factor e^exponent, even where the power alone is out of range. */
export function timesExp(factor: number, exponent: number): number {
  if (Math.abs(exponent) < 700) return factor * Math.exp(exponent);
  const root = Math.exp(exponent / 2);
  return factor * root * root;
}

/** factor e^(-c x^2), for c = 1 or 1/2. The head of x has an exact square, so the exponent is not rounded. */
export function timesGaussian(factor: number, c: number, x: number): number {
  if (Math.abs(x) > 60) return 0;
  const head = Math.fround(x);
  const rest = c * (x - head) * (x + head);
  return timesExp(factor * (1 - rest * (1 - rest * (0.5 - rest * (1 / 6)))), -c * head * head);
}

/**
 * k ln(k / mean) + mean - k, the exponent of a saddle-point density (Loader, 2000). The caller gives
 * `excess` = k - mean, which it can often find more exactly than the mean.
 */
export function deviance(k: number, mean: number, excess: number): number {
  const v = (0.5 * excess) / (0.5 * k + 0.5 * mean);
  const square = v * v;
  if (square < 1 / 9) return v * (excess + 2 * square * k * atanhFit(square));
  return k === 0 ? mean : k * lnRatio(k, mean) - excess;
}
