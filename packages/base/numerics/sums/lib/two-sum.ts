/** A sum that is not finite is taken again at this scale, where only an infinite term can make it so. */
export const SMALL = 2 ** -64;

/** What the rounding of `sum = a + b` lost (Knuth's TwoSum). */
export function lost(a: number, b: number, sum: number): number {
  const added = sum - a;
  return a - (sum - added) + (b - added);
}

/** The upper 26 bits of a number (Veltkamp), so that the product of two such halves is exact. */
export function upper(x: number): number {
  const scaled = 134217729 * x;
  return scaled - (scaled - x);
}

/** (sum + error) / divisor, with one rounding that matters: the mean of equal values is that value. */
export function divideSum(sum: number, error: number, divisor: number): number {
  if (!Number.isFinite(sum) || (sum === 0 && error === 0)) return sum;
  const high = sum + error;
  if (divisor === 1) return high;
  const low = lost(sum, error, high);
  const quotient = high / divisor;
  const q = upper(quotient);
  const d = upper(divisor);
  const remainder = high - q * d - q * (divisor - d) - (quotient - q) * d - (quotient - q) * (divisor - d);
  return quotient + (remainder + low) / divisor;
}
