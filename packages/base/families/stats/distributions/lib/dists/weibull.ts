import { certain, factorial, lnFactorial, lnRatio, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { hazardAt, tailOfHazard } from '../hazard.js';
import { powerKurtosis, powerSkewness, powerStdev, powerVariance } from '../power-moments.js';
import { lnIntegral } from '../quadrature.js';
import { atOrigin, density, EULER, isPositive, isProbability, LN_LN2, plain } from '../shared.js';

/** k ln(x / lambda). A large k would magnify the rounding of the quotient, but near 1 the difference is exact. */
function lnHazardOf(x: number, k: number, lambda: number): number {
  return k * (k > 4 && x > 0.5 * lambda && x < 2 * lambda ? Math.log1p((x - lambda) / lambda) : lnRatio(x, lambda));
}

export function weibullDensity(x: number, k: number, lambda: number, log: boolean): number {
  if (!(isPositive(k) && isPositive(lambda) && x === x)) return NaN;
  if (x === 0) return atOrigin(k, 1 / lambda, log);
  if (x < 0) return plain(0, log);
  const lnHazard = lnHazardOf(x, k, lambda);
  return lnHazard === Infinity ? plain(0, log) : density(lnHazard - Math.exp(lnHazard), k, x, log);
}

export function weibullTail(x: number, k: number, lambda: number, upper: boolean, log: boolean): number {
  if (!(isPositive(k) && isPositive(lambda))) return NaN;
  if (x <= 0) return certain(false, upper, log);
  const lnHazard = lnHazardOf(x, k, lambda);
  return log && !upper && lnHazard < -40 ? lnHazard : tailOfHazard(Math.exp(lnHazard), upper, log);
}

export function weibullQuantile(p: number, k: number, lambda: number, upper: boolean): number {
  if (!(isPositive(k) && isPositive(lambda) && isProbability(p))) return NaN;
  return timesExp(lambda, Math.log(hazardAt(p, upper)) / k);
}

/** The sum of y^n Gamma(1 + n / k) / n!, or NaN if that is slow or cancels. */
function mgfSeries(y: number, k: number): number {
  let sum = 1;
  let size = 1;
  for (let n = 1, power = y; n < 150 && n < 170 * k; n++, power *= y / n) {
    const term = power * factorial(n / k);
    sum += term;
    size += Math.abs(term);
    if (Math.abs(term) < 1e-17 * size) return size < 32 * sum ? sum : NaN;
    if (y < 0 && size > 32) break;
  }
  return NaN;
}

/** The integrand of the mgf, in the logarithm of the hazard. */
const lnTilted = (u: number, y: number, k: number, _c: number): number => u - Math.exp(u) + y * Math.exp(u / k);

/** The same after integrating by parts, in ln(-t x), where it is smooth for a small k too. */
const lnByParts = (u: number, lnY: number, k: number, _c: number): number =>
  u - Math.exp(u) + tailOfHazard(Math.exp(k * (u - lnY)), false, true);

export function weibullMgf(t: number, k: number, lambda: number): number {
  if (!(isPositive(k) && isPositive(lambda) && t === t)) return NaN;
  const y = lambda * t;
  if (y === 0 || y === -Infinity) return y === 0 ? 1 : 0;
  if (k === 1) return y < 1 ? 1 / (1 - y) : Infinity;
  // The integrand's logarithm has about this peak.
  if (y > 0 && (k < 1 || (k - 1) * (y / k) ** (k / (k - 1)) > 800)) return Infinity;
  const sum = mgfSeries(y, k);
  if (!Number.isNaN(sum)) return sum;
  if (k < 1) return Math.exp(lnIntegral(lnByParts, 0, 1, Math.log(-y), k, 0));
  return Math.exp(lnIntegral(lnTilted, y < -k ? k * Math.log(-k / y) : 0, 1, y, k, 0));
}

export function weibullMean(k: number, lambda: number): number {
  if (!(k > 0 && lambda > 0)) return NaN;
  return k > 1 / 170 ? lambda * factorial(1 / k) : timesExp(lambda, lnFactorial(1 / k));
}

export const weibullMedian = (k: number, lambda: number): number =>
  k > 0 && lambda > 0 ? timesExp(lambda, LN_LN2 / k) : NaN;
export const weibullMode = (k: number, lambda: number): number =>
  k > 0 && lambda > 0 ? (k > 1 ? lambda * Math.exp(-Math.log1p(1 / (k - 1)) / k) : 0) : NaN;
export const weibullVariance = (k: number, lambda: number): number =>
  k > 0 && lambda > 0 ? powerVariance(lambda, k, Infinity) : NaN;
export const weibullStdev = (k: number, lambda: number): number =>
  k > 0 && lambda > 0 ? powerStdev(lambda, k, Infinity) : NaN;
export const weibullSkewness = (k: number, lambda: number): number =>
  k > 0 && lambda > 0 ? powerSkewness(k, Infinity) : NaN;
export const weibullKurtosis = (k: number, lambda: number): number =>
  k > 0 && lambda > 0 ? powerKurtosis(k, Infinity) : NaN;
export const weibullEntropy = (k: number, lambda: number): number =>
  k > 0 && lambda > 0 ? EULER * (1 - 1 / k) + lnRatio(lambda, k) + 1 : NaN;

export default {
  title: 'the Weibull distribution',
  parameters: ['k', 'lambda'],
  domain: 'The shape `k` and the scale `lambda` are positive and finite.',
  members: {
    pdf: weibullDensity,
    logpdf: weibullDensity,
    cdf: weibullTail,
    logcdf: weibullTail,
    quantile: weibullQuantile,
    mgf: weibullMgf,
    mean: weibullMean,
    median: weibullMedian,
    mode: weibullMode,
    variance: weibullVariance,
    stdev: weibullStdev,
    skewness: weibullSkewness,
    kurtosis: weibullKurtosis,
    entropy: weibullEntropy,
  },
  ctor: { name: 'Weibull', requirements: ['positive', 'positive'], defaults: [1, 1] },
  notes: {
    mgf: 'It is Infinity where the integral diverges, as for any positive `t` if `k` is below 1.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 2],
    support: [0, Infinity],
    invalid: [[0, 1], [1, 0]],
    densities: [[0, 0.5, 1, Infinity], [0, 1, 2, 0.5], [0, 2, 1, 0]],
  },
} satisfies Definition;
