import { certain, deviate, HUGE, readTail, SQRT_2PI, TINY, tail } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { mills, millsFall } from '../mills.js';
import { GAUSS, GAUSS_POINTS } from '../quadrature.js';
import { density, endOf, isPositive, isProbability, plain, pointDensity, pointTail } from '../shared.js';
import { solveTail } from '../solve.js';

const isValid = (mu: number, lambda: number): boolean => isPositive(mu) && lambda >= 0 && lambda < Infinity;

/** sqrt(lambda / x), even where the quotient is out of range. */
function rootOf(x: number, lambda: number): number {
  const ratio = lambda / x;
  return ratio > TINY && ratio < HUGE ? Math.sqrt(ratio) : Math.sqrt(lambda) / Math.sqrt(x);
}

export function waldDensity(x: number, mu: number, lambda: number, log: boolean): number {
  if (!(isValid(mu, lambda) && x === x)) return NaN;
  if (lambda === 0) return pointDensity(x, mu, log);
  if (!isPositive(x)) return plain(0, log);
  const root = rootOf(x, lambda);
  const z = root * ((x - mu) / mu);
  return Math.abs(z) < Infinity ? density(-0.5 * z * z, root / SQRT_2PI, x, log) : plain(0, log);
}

/** mills(z) - mills(z + width). Where they would cancel, it is the integral of the rate of their fall. */
function millsDifference(z: number, width: number): number {
  if (width > 0.125 * Math.max(1, z)) return mills(z) - mills(z + width);
  let sum = 0;
  for (let i = 0; i < 2 * GAUSS_POINTS; i += 2) sum += GAUSS[i + 1] * millsFall(z + width * GAUSS[i]);
  return width * sum;
}

export function waldTail(x: number, mu: number, lambda: number, upper: boolean, log: boolean): number {
  if (!(isValid(mu, lambda) && x === x)) return NaN;
  if (lambda === 0) return pointTail(x, mu, upper, log);
  if (!isPositive(x)) return certain(x > 0, upper, log);
  const root = rootOf(x, lambda);
  const z = root * ((x - mu) / mu);
  if (!(Math.abs(z) < Infinity)) return certain(x > mu, upper, log);
  // Each tail is the normal density at z, times the sum or the difference of two of Mills' ratios.
  tail.isUpper = z > -0.5;
  tail.exponent = -0.5 * z * z;
  if (!tail.isUpper) tail.factor = (mills(-z) + mills(z + 2 * root)) / SQRT_2PI;
  else if (upper || log) tail.factor = millsDifference(z, 2 * root) / SQRT_2PI;
  else tail.factor = Math.max(0, mills(z) - mills(z + 2 * root)) / SQRT_2PI;
  return readTail(upper, log);
}

const lnTailAt = (x: number, mu: number, lambda: number, _c: number, upper: boolean): number =>
  waldTail(x, mu, lambda, upper, true);

export function waldQuantile(p: number, mu: number, lambda: number, upper: boolean): number {
  if (!(isValid(mu, lambda) && isProbability(p))) return NaN;
  if (lambda === 0) return mu;
  if (p === 0 || p === 1) return endOf(p, upper, 0, Infinity);
  const small = Math.min(p, 1 - p);
  const isAbove = upper !== p > 0.5;
  // The guess is where z is a normal deviate, or where the tail of the limit, Levy's distribution, is as small.
  const w = (-0.5 * deviate(isAbove ? small : 0.7 * small)) / rootOf(mu, lambda);
  const growth = (w + Math.sqrt(1 + w * w)) ** 2;
  const guess = isAbove ? Math.min(mu * growth, (0.64 * lambda) / small / small) : mu / growth;
  return solveTail(lnTailAt, small, isAbove, guess, mu, lambda, 0);
}

export const waldMean = (mu: number, lambda: number): number => (mu > 0 && lambda > 0 ? mu : NaN);

export function waldMode(mu: number, lambda: number): number {
  if (!(mu > 0 && lambda > 0)) return NaN;
  const w = (1.5 * mu) / lambda;
  return w > 1e100 ? lambda / 3 : mu / (w + Math.sqrt(1 + w * w));
}

export const waldVariance = (mu: number, lambda: number): number =>
  mu > 0 && lambda > 0 ? mu * (mu / lambda) * mu : NaN;
export const waldStdev = (mu: number, lambda: number): number =>
  mu > 0 && lambda > 0 ? mu * Math.sqrt(mu / lambda) : NaN;
export const waldSkewness = (mu: number, lambda: number): number =>
  mu > 0 && lambda > 0 ? 3 * Math.sqrt(mu / lambda) : NaN;
export const waldKurtosis = (mu: number, lambda: number): number => (mu > 0 && lambda > 0 ? (15 * mu) / lambda : NaN);

export default {
  title: 'the Wald, or inverse Gaussian, distribution',
  parameters: ['mu', 'lambda'],
  domain: [
    'The mean `mu` is positive and finite. The shape `lambda` is finite and at least 0. At 0 all the probability',
    'is at `mu`, as in stdlib.',
  ],
  members: {
    pdf: waldDensity,
    cdf: waldTail,
    quantile: waldQuantile,
    mean: waldMean,
    mode: waldMode,
    variance: waldVariance,
    stdev: waldStdev,
    skewness: waldSkewness,
    kurtosis: waldKurtosis,
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [2, 3],
    support: [0, Infinity],
    invalid: [[0, 1], [1, -1]],
    degenerate: [[[3, 0], 3]],
    densities: [[0, 2, 3, 0]],
  },
} satisfies Definition;
