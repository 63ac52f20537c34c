import { gamma1p, lnFactorial, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { shapeEntropy } from '../entropy.js';
import { expRest, HALF_STEP_FROM, halfStepRest } from '../series.js';
import { atOrigin, isPositive, SQRT_HALF_PI } from '../shared.js';
import { gammaDensity, gammaQuantile, gammaTail } from './gamma.js';

/** Half the square is a gamma variable. It is given as x times this rate, so that it is neither rounded nor out of range. */
const rateAt = (x: number): number => (isPositive(0.5 * x) ? 0.5 * x : 1);

export function chiDensity(x: number, k: number, log: boolean): number {
  if (x === 0 && k >= 0 && k < Infinity) return atOrigin(k, 1 / SQRT_HALF_PI, log);
  const half = gammaDensity(x, k / 2, rateAt(x), log);
  return log ? half + Math.LN2 : 2 * half;
}

export function chiTail(x: number, k: number, upper: boolean, log: boolean): number {
  return gammaTail(x, k / 2, rateAt(x), upper, log);
}

export function chiQuantile(p: number, k: number, upper: boolean): number {
  const square = gammaQuantile(p, k / 2, 0.5, upper);
  if (!(square < TINY) || k === 0) return Math.sqrt(square);
  // The square underflows, and the first term of the series is the whole tail.
  return Math.exp(((upper ? Math.log1p(-p) : Math.log(p)) + lnFactorial(k / 2)) / k + 0.5 * Math.LN2);
}

export function chiMean(k: number): number {
  if (!(k >= 0)) return NaN;
  const b = k / 2;
  if (b < HALF_STEP_FROM) return (Math.SQRT2 * b * gamma1p(b + 0.5)) / ((b + 0.5) * gamma1p(b));
  return Math.sqrt(k) * Math.exp((halfStepRest(b) - 0.125) / b);
}

export const chiMode = (k: number): number => Math.sqrt(k - 1);

/** 1/2 less the variance, for a large k. The variance is k (1 - e^u), and the first term of u gives just that 1/2. */
function shortfall(k: number): number {
  const rest = 4 * halfStepRest(k / 2);
  const scaled = rest - 0.5;
  return rest + ((scaled * scaled) / k) * expRest(scaled / k);
}

export function chiVariance(k: number): number {
  if (k >= 2 * HALF_STEP_FROM) return 0.5 - shortfall(k);
  const mean = chiMean(k);
  return k - mean * mean;
}

export const chiStdev = (k: number): number => Math.sqrt(chiVariance(k));

export function chiSkewness(k: number): number {
  const mean = chiMean(k);
  const isLarge = k >= 2 * HALF_STEP_FROM;
  const lack = isLarge ? shortfall(k) : 0.5 - k + mean * mean;
  const variance = isLarge ? 0.5 - lack : k - mean * mean;
  return (2 * mean * lack) / (variance * Math.sqrt(variance));
}

export function chiKurtosis(k: number): number {
  const isLarge = k >= 2 * HALF_STEP_FROM;
  const known = isLarge ? shortfall(k) : chiVariance(k);
  const lack = isLarge ? known : 0.5 - known;
  const variance = isLarge ? 0.5 - known : known;
  return k > 0 ? (2 * (1 - variance - (2 * (k - variance) * lack) / variance)) / variance : NaN;
}

export const chiEntropy = (k: number): number => (k > 0 ? shapeEntropy(k / 2, 0.5) - 0.5 * Math.LN2 : NaN);

export default {
  title: 'the chi distribution',
  parameters: ['k'],
  domain: [
    '`k`, the degrees of freedom, is finite and at least 0, and need not be an integer. At 0 all the probability',
    'is at 0.',
  ],
  members: {
    pdf: chiDensity,
    logpdf: chiDensity,
    cdf: chiTail,
    quantile: chiQuantile,
    mean: chiMean,
    mode: chiMode,
    variance: chiVariance,
    stdev: chiStdev,
    skewness: chiSkewness,
    kurtosis: chiKurtosis,
    entropy: chiEntropy,
  },
  ctor: { name: 'Chi', requirements: ['positive'], defaults: [1] },
  notes: {
    mode: 'It is NaN if `k` is below 1.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3],
    support: [0, Infinity],
    invalid: [[-1], [Infinity]],
    degenerate: [[[0], 0]],
    densities: [[0, 0.5, Infinity], [0, 2, 0]],
  },
} satisfies Definition;
