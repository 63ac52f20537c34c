// The upper tails of the Kolmogorov-Smirnov statistics of n values. The choice of methods follows Simard and L'Ecuyer,
// "Computing the two-sided Kolmogorov-Smirnov distribution", 2011.
import { binomialMass } from '@numlet/base-distributions';

/** The one-sided tail, by the sum of Birnbaum and Tingey (1951), whose terms are all positive. */
export function oneSidedTail(d: number, n: number): number {
  if (d <= 0) return 1;
  let sum = 0;
  for (let j = 0, p = d; p < 1; p = d + ++j / n) sum += (d / p) * binomialMass(j, n, p, false);
  return Math.min(sum, 1);
}

/** Each step is damped by this, which is exact in binary and near enough to 1 / e that nothing overflows. */
const DAMPING = 0.375;
const LN_DAMPING_PLUS_1 = 0.019170746988273764;

/** More arrivals than this in one step have a probability below 1e-18. */
const BAND = 19;

/** One product of Durbin's matrix and `from`. `whole[j]` is 1 / j!, damped, and `edge[j]` the same at a barrier. */
function step(from: Float64Array, to: Float64Array, whole: Float64Array, edge: Float64Array, corner: number): void {
  const last = from.length - 1;
  for (let i = 0; i <= last; i++) {
    const weights = i < last ? whole : edge;
    let sum = i >= BAND ? 0 : from[0] * (i < last ? edge[i + 1] : corner);
    for (let j = Math.min(i, BAND), end = +(i === last); j >= end; j--) sum += weights[j] * from[i + 1 - j];
    to[i] = sum;
  }
}

/**
 * P(D < d), as the middle entry of the n-th power of Durbin's matrix (Marsaglia, Tsang and Wang, 2003). The matrix is
 * nearly banded, and symmetric about its other diagonal, so n / 2 products with a vector give that entry.
 */
function durbin(d: number, n: number): number {
  const k = Math.floor(n * d) + 1;
  const m = 2 * k - 1;
  const h = k - n * d;
  const whole = new Float64Array(BAND + 1);
  const edge = new Float64Array(BAND + 1);
  for (let j = 0, factorial = 1, power = 1; j <= BAND; factorial *= ++j, power *= h) {
    whole[j] = DAMPING / factorial;
    edge[j] = whole[j] * (1 - power);
  }
  const corner = m > BAND ? 0 : whole[m] * (1 - 2 * h ** m + Math.max(2 * h - 1, 0) ** m);
  let now = new Float64Array(m);
  let next = new Float64Array(m);
  now[k - 1] = 1;
  for (let done = 1; 2 * done <= n; done++) {
    step(now, next, whole, edge, corner);
    const spare = now;
    now = next;
    next = spare;
  }
  if (n % 2 === 1) step(now, next, whole, edge, corner);
  else next = now;
  let entry = 0;
  for (let i = 0; i < m; i++) entry += now[i] * next[m - 1 - i];
  return entry * Math.exp(-n * LN_DAMPING_PLUS_1) * stirlingRatio(n);
}

/** n! e^n / n^n. */
function stirlingRatio(n: number): number {
  if (n >= 100) return Math.sqrt(2 * Math.PI * n) * Math.exp((1 / 12 - (1 / 360 - 1 / 1260 / n / n) / n / n) / n);
  let ratio = Math.exp(n);
  for (let i = 1; i < n; i++) ratio *= i / n;
  return ratio;
}

/** P(D < d) by the expansion of Pelz and Good (1976), whose error falls as 1 / n^2. */
function pelzGood(d: number, n: number): number {
  const root = Math.sqrt(n);
  const z = d * root;
  const w = z * z;
  let [first, second, third, fourth] = [0, 0, 0, 0];
  for (let k = 12; k > 0; k--) {
    const h = (Math.PI * (k - 0.5)) ** 2;
    const g = (Math.PI * k) ** 2;
    const odd = Math.exp(-h / (2 * w));
    const even = Math.exp(-g / (2 * w));
    const cubic = h * (h * (h * (5 - 30 * w) + w * (212 * w - 60)) + w * w * (135 - 96 * w)) - w ** 3 * (30 + 90 * w);
    first += odd / z;
    second += (odd * (h - w)) / (6 * w * w);
    third +=
      ((odd * (w * w * (6 * w + 2) + h * (w * (2 * w - 5) + h * (1 - 2 * w)))) / (72 * w * w) - (even * g) / 36) /
      (w * z);
    fourth += ((odd * cubic) / (6480 * w * w) + (even * g * (3 * w - g)) / 216) / w ** 3;
  }
  return Math.sqrt(2 * Math.PI) * (first + (second + (third + fourth / root) / root) / root);
}

const MOST_EXACT = 10_000;

export function twoSidedTail(d: number, n: number): number {
  if (2 * n * d <= 1) return 1;
  // Both sides are crossed with a share e^(-6 n d^2) of the probability, and never if d is 1/2 or more.
  if (d >= 0.5 || n * d * d >= 4.2) return 2 * oneSidedTail(d, n);
  return 1 - (n <= MOST_EXACT ? durbin(d, n) : pelzGood(d, n));
}
