import { lnRatio } from './elementary.js';
import {
  FACTORIALS,
  gamma1p,
  LN_SQRT_2PI,
  lnGammaPositive,
  RECURRENCE_TO,
  STIRLING_FROM,
  stirlingRemainder,
} from './gamma.js';

/** a b B(a, b) / (a + b), which stays in range however small a and b are. Their sum is below RECURRENCE_TO. */
export function scaledBeta(a: number, b: number): number {
  const sum = a + b;
  const lost = Math.min(a, b) - (sum - Math.max(a, b));
  const value = (gamma1p(a) * gamma1p(b)) / gamma1p(sum);
  // What the sum lost changes its gamma by that much of digamma(1 + sum), for which a rough fit serves.
  return value - value * lost * ((4.2 * sum) / (sum + 7.5));
}

/** ln B(a, b), with Stirling's formulas joined so that their large terms cancel on paper. */
export function betaln(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  if (!(small > 0)) return small === 0 ? Infinity : NaN;
  if (large === Infinity) return -Infinity;
  const ratio = small / large;
  // The zeros have a parameter below 1, and next to them the roundings of a long recurrence would show.
  if (small < 1 ? large < STIRLING_FROM : small + large < RECURRENCE_TO)
    return lnRatio(scaledBeta(a, b) * (1 + ratio), small);
  const remainders = stirlingRemainder(large) - stirlingRemainder(small + large);
  const lnGrowth = Math.log1p(ratio);
  const shared = remainders - (small - 0.5) * lnGrowth - large * lnGrowth;
  if (small < STIRLING_FROM) return lnGammaPositive(small) + small * (1 - Math.log(large)) + shared;
  return LN_SQRT_2PI + stirlingRemainder(small) + small * Math.log(ratio) - 0.5 * Math.log(small) + shared;
}

export function beta(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  if (!(small >= 0) || large === 0) return NaN;
  if (small === 0) return Infinity;
  return a + b < RECURRENCE_TO ? (scaledBeta(a, b) * (1 + small / large)) / small : Math.exp(betaln(a, b));
}

/** C(n, k) to a few ulps, for integers with 0 <= k <= n - k. */
function roughChoose(n: number, k: number): number {
  if (n < FACTORIALS.length) return FACTORIALS[n] / (FACTORIALS[k] * FACTORIALS[n - k]);
  // At least doubles with each step, so it overflows within 1024.
  let product = 1;
  let numerator = 1;
  let denominator = 1;
  for (let i = 1; i <= k && product < Infinity; i++) {
    // Factors are gathered while their product is exact, which saves most roundings.
    if (numerator * (n - k + i) > 9e15) {
      product *= numerator / denominator;
      numerator = 1;
      denominator = 1;
    }
    numerator *= n - k + i;
    denominator *= i;
  }
  return product * (numerator / denominator);
}

/** C(n, k) for integers with 0 <= k <= n. It is exact up to 2^53. */
export function choose(n: number, k: number): number {
  const fewer = Math.min(k, n - k);
  const rough = roughChoose(n, fewer);
  if (rough < 1e14) return Math.floor(rough + 0.5);
  if (rough > 1e16) return rough;
  // Dividing first keeps every partial result an integer no larger than the last.
  let count = 1;
  for (let i = 1; i <= fewer; i++) {
    const quotient = Math.floor(count / i);
    const factor = n - fewer + i;
    count = quotient * factor + ((count - quotient * i) * factor) / i;
  }
  return count;
}

export function binomcoef(n: number, k: number): number {
  if (Math.floor(n) !== n || !Number.isInteger(k)) return NaN;
  if (k <= 0) return k === 0 ? 1 : 0;
  if (n < 0) return (k % 2 ? -1 : 1) * choose(k - n - 1, Math.min(k, -n - 1));
  return k > n ? 0 : choose(n, k);
}

/** ln |C(n, k)|. */
export function binomcoefln(n: number, k: number): number {
  if (Math.floor(n) !== n || !Number.isInteger(k)) return NaN;
  const rest = n < 0 ? -n - 1 : n - k;
  const fewer = Math.min(k, rest);
  if (fewer <= 0) return fewer === 0 || k === 0 ? 0 : -Infinity;
  const total = k + rest;
  if (total < FACTORIALS.length || (fewer < 8 && total < 1e30)) return Math.log(roughChoose(total, fewer));
  return -Math.log(fewer) - betaln(fewer, Math.max(k, rest) + 1);
}
