import { HUGE, lnRatio, TINY, timesExp } from '@numlet/base-special';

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
