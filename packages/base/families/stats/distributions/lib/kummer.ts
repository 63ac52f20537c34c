// Kummer's function M(a, a + b, t), which is the moment-generating function of the beta distribution.
import { deviance, lnGammaRise, scaledFactorial, timesExp } from '@numlet/base-special';
import { lnIntegral } from './quadrature.js';

/** Only a t above 1e12 needs more terms than this without overflowing. */
const MOST_TERMS = 1e7;

/** The series for t >= 0, in which no term is negative. */
function series(t: number, a: number, sum: number): number {
  let total = 0;
  let term = (a / sum) * t;
  for (let n = 1; n < MOST_TERMS && total < Infinity; n++) {
    total += term;
    const ratio = ((a + n) * t) / ((sum + n) * (n + 1));
    term *= ratio;
    // The terms of a small a fall at first, and may then rise.
    if (term <= 1e-17 * (1 + total) && ratio < 1 && t < sum + n) return 1 + total;
  }
  return total === Infinity ? total : NaN;
}

/** The logarithm of the moment of order n of 1 - x. */
function lnMoment(n: number, a: number, b: number): number {
  return a < n ? lnGammaRise(b, a) - lnGammaRise(b + n, a) : lnGammaRise(b, n) - lnGammaRise(a + b, n);
}

/** For t = -mean, the function is the mean of that moment over a Poisson n. This is the logarithm of one term. */
function lnTerm(n: number, mean: number, a: number, b: number): number {
  return n < 10 ? -Infinity : lnMoment(n, a, b) - deviance(n, mean, n - mean) - Math.log(scaledFactorial(n));
}

export function kummer(t: number, a: number, b: number): number {
  if (t >= 0) return series(t, a, a + b);
  if (t < -1e15) return t === -Infinity ? 0 : Math.exp(lnMoment(-t, a, b));
  // The index of the largest term, after Kummer's transformation.
  const half = 0.5 * (-t - a - b);
  const root = Math.sqrt(half * half - t * b);
  const largest = half > 0 ? half + root : (-t * b) / (root - half);
  if (t > -600 || largest < 200) return timesExp(series(-t, b, a + b), t);
  // So many terms make a smooth hump, whose integral is their sum.
  return Math.exp(lnIntegral(lnTerm, largest, Math.sqrt(largest), -t, a, b));
}
