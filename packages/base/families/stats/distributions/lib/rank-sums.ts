// The sum of a random subset of 1..n, below its mean. A small sum is counted. A large one comes from its generating
// function, by the trapezoidal rule on a line through the saddle point, which takes the same time for any n.
import { tail } from '@numlet/base-special';
import { GAUSS, GAUSS_POINTS } from './quadrature.js';

/** Counting takes time as the square of the sum. Beyond this the generating function has just one peak that matters. */
const MOST_COUNTED = 8192;

/** Each n up to this keeps its table. Larger ones share the first slot. */
const MOST_KEPT = 64;

const tables: { n: number; exactly: Float64Array; atMost: Float64Array }[] = [];

/** Not translated: its tables need memory. The number of subsets of 1..n whose sum is k, or at most k. */
function countSubsets(k: number, n: number, isCumulative: boolean): number {
  const slot = n <= MOST_KEPT ? n : 0;
  let table = tables[slot];
  if (table?.n !== n || table.exactly.length <= k) {
    const size = Math.min(2 * k + 64, MOST_COUNTED) + 1;
    table = tables[slot] = { n, exactly: new Float64Array(size), atMost: new Float64Array(size).fill(1) };
    const { exactly, atMost } = table;
    exactly[0] = 1;
    for (let rank = 1; rank <= n && rank < size; rank++) {
      for (let sum = size - 1; sum >= rank; sum--) {
        exactly[sum] += exactly[sum - rank];
        atMost[sum] += atMost[sum - rank];
      }
    }
  }
  return isCumulative ? table.atMost[k] : table.exactly[k];
}

export const rankMean = (n: number): number => (n * (n + 1)) / 4;
export const rankVariance = (n: number): number => (n * (n + 1) * (2 * n + 1)) / 24;

/** The complex logarithm of the integrand, at the last point. */
const exponent = { re: 0.5, im: 0.5 };

/** Whether the tilt is so strong that the exponent is better measured from 0 than from the mean. */
const isFar = (theta: number, n: number): boolean => theta * (n + 0.5) > 2;

/** Adds a multiple of ln cosh(a + ib) to the exponent, or if `far` of ln(1 + e^(-2a - 2ib)), which is what does not grow. */
function addLnCosh(weight: number, a: number, b: number, far: boolean): void {
  if (far) {
    const q = Math.exp(-2 * a);
    const cos = Math.cos(2 * b);
    exponent.re += weight * 0.5 * Math.log1p(q * (2 * cos + q));
    exponent.im -= weight * Math.atan2(q * Math.sin(2 * b), 1 + q * cos);
  } else {
    const sinh = Math.sinh(a);
    const sin = Math.sin(b);
    exponent.re += weight * 0.5 * Math.log1p((sinh - sin) * (sinh + sin));
    exponent.im += weight * Math.atan2(Math.tanh(a) * sin, Math.cos(b));
  }
}

/**
 * Sets the exponent to ln E[e^(s (k - sum))] at s = theta + i omega, plus (n + 1/2) ln 2 if `isFar`. That is a sum of
 * ln cosh(s j / 2) over the ranks j, which Euler and Maclaurin's formula turns into an integral and two terms.
 */
function setExponent(theta: number, omega: number, k: number, n: number): void {
  const far = isFar(theta, n);
  const a = 0.5 * theta * (n + 0.5);
  const b = 0.5 * omega * (n + 0.5);
  // t = tanh(a + ib), u = s t, and v = s^2 (1 - t^2).
  const divisor = a > 20 ? Infinity : Math.cosh(2 * a) + Math.cos(2 * b);
  const tRe = a > 20 ? 1 : Math.sinh(2 * a) / divisor;
  const tIm = Math.sin(2 * b) / divisor;
  const uRe = theta * tRe - omega * tIm;
  const uIm = theta * tIm + omega * tRe;
  const vRe = theta * theta - omega * omega - (uRe * uRe - uIm * uIm);
  const vIm = 2 * (theta * omega - uRe * uIm);
  exponent.re = -uRe / 48 - (7 / 23040) * (uRe * vRe - uIm * vIm);
  exponent.im = -uIm / 48 - (7 / 23040) * (uRe * vIm + uIm * vRe);
  const panels = far ? Math.ceil(Math.min(a, 20) / 2) : 1;
  const width = Math.min(1, 20 / a) / panels;
  for (let panel = panels - 1; panel >= 0; panel--) {
    for (let i = 0; i < 2 * GAUSS_POINTS; i += 2) {
      const part = (panel + GAUSS[i]) * width;
      addLnCosh((n + 0.5) * width * GAUSS[i + 1], a * part, b * part, far);
    }
  }
  const shift = far ? k + 1 / 16 : k - rankMean(n);
  exponent.re += theta * shift;
  exponent.im += omega * shift;
}

/** The rule confuses sums that are this many standard deviations apart. */
const PERIOD = 22;

function invertGeneratingFunction(k: number, n: number, isCumulative: boolean): void {
  // Newton's method finds the saddle point from below, and the standard deviation under that tilt.
  let deviation = Math.sqrt(rankVariance(n));
  let theta = (rankMean(n) - k) / rankVariance(n);
  for (let count = 0; count < 100; count++) {
    setExponent(theta, 0, k, n);
    const level = exponent.re;
    setExponent(theta, 1 / deviation, k, n);
    const curvature = 2 * (level - exponent.re);
    theta -= exponent.im / (curvature * deviation);
    deviation *= Math.sqrt(curvature);
    if (!(Math.abs(exponent.im) > 0.25)) break;
  }
  // A cumulative sum has a pole at 0, from which the line keeps away.
  theta = Math.max(theta, (isCumulative ? 2 : 0) / deviation);
  setExponent(theta, 0, k, n);
  const level = exponent.re;
  const step = (2 * Math.PI) / (PERIOD * deviation);
  let sum = isCumulative ? -0.5 / Math.expm1(-theta) : 0.5;
  for (let j = 1; j < 100; j++) {
    setExponent(theta, j * step, k, n);
    const size = Math.exp(exponent.re - level);
    if (!(size > 1e-17)) break;
    // The divisor is 1 - e^-s.
    const half = Math.sin(0.5 * j * step);
    const re = isCumulative ? 2 * Math.exp(-theta) * half * half - Math.expm1(-theta) : 1;
    const im = isCumulative ? Math.exp(-theta) * Math.sin(j * step) : 0;
    sum += (size * (Math.cos(exponent.im) * re + Math.sin(exponent.im) * im)) / (re * re + im * im);
  }
  tail.exponent = isFar(theta, n) ? level - (n + 0.5) * Math.LN2 : level;
  tail.factor = (sum * step) / Math.PI;
}

const HALVES: Float64Array = /* @__PURE__ */ (() => {
  let power = 2;
  return new Float64Array(1001).map(() => (power /= 2));
})();

/** Sets the tail's exponent and factor to the probability that the sum is k, or at most k. It is at most the mean. */
export function setRankSum(k: number, n: number, isCumulative: boolean): void {
  if (k > MOST_COUNTED) {
    invertGeneratingFunction(k, n, isCumulative);
    return;
  }
  const exact = Math.min(n, HALVES.length - 1);
  tail.exponent = (exact - n) * Math.LN2;
  tail.factor = countSubsets(k, n, isCumulative) * HALVES[exact];
}
