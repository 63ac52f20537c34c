import { certain, HUGE, lnRatio, TINY, timesExp } from '@numlet/base-special';

export const EULER = 0.5772156649015329;
export const LN_PI = 1.1447298858494002;
export const LN_LN2 = -0.36651292058166435;
export const SQRT_HALF_PI = 1.2533141373155003;

export const isPositive = (x: number): boolean => x > 0 && x < Infinity;
export const isProbability = (p: number): boolean => p >= 0 && p <= 1;
export const isCount = (n: number): boolean => n >= 0 && Number.isInteger(n);

/** An exact value, or its logarithm. */
export const plain = (value: number, log: boolean): number => (log ? Math.log(value) : value);

/** e^exponent top / bottom, or its logarithm, where any of the three may be out of range alone. */
export function density(exponent: number, top: number, bottom: number, log: boolean): number {
  const factor = top / bottom;
  if (!log && factor > TINY && factor < HUGE) return timesExp(factor, exponent);
  const lnValue = exponent + lnRatio(top, bottom);
  return log ? lnValue : Math.exp(lnValue);
}

/** The density at 0 of a distribution that starts as x^(shape - 1), and at `height` if that is flat. */
export function atOrigin(shape: number, height: number, log: boolean): number {
  return plain(shape < 1 ? Infinity : shape === 1 ? height : 0, log);
}

/** The quantile at p = 0 or 1. */
export function endOf(p: number, upper: boolean, low: number, high: number): number {
  return (p === 0) === upper ? high : low;
}

/** Either tail or its logarithm, from a `known` one that is not near 1. */
export function eitherTail(known: number, isWanted: boolean, log: boolean): number {
  if (isWanted) return plain(known, log);
  return log ? Math.log1p(0 - known) : 1 - known;
}

/** The density where all the probability is at `point`. */
export function pointDensity(x: number, point: number, log: boolean): number {
  return x === x && point === point ? plain(x === point ? Infinity : 0, log) : NaN;
}

/** The tail where all the probability is at `point`. */
export function pointTail(x: number, point: number, upper: boolean, log: boolean): number {
  return x === x && point === point ? certain(x >= point, upper, log) : NaN;
}

/** a + b less its rounded value, by TwoSum; 0 where the sum overflows. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  return Math.abs(sum) < Infinity ? a - (sum - part) + (b - part) : 0;
}

/** (x - location) / scale, even where the difference overflows. */
export function standardize(x: number, location: number, scale: number): number {
  const difference = x - location;
  return Math.abs(difference) < Infinity ? difference / scale : (x / 2 - location / 2) / (scale / 2);
}

/** (a + b) / 2, even where the sum overflows. */
export const midpoint = (a: number, b: number): number => 0.5 * a + 0.5 * b;
