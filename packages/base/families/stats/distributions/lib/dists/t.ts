import {
  betaOdds,
  betaOddsFrom,
  certain,
  deviate,
  gamma1p,
  HUGE,
  isFarOdds,
  lnFarOdds,
  readTail,
  SQRT_2PI,
  setBetaTail,
} from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { NORMAL_ENTROPY, shapeEntropy } from '../entropy.js';
import { setFarOddsTail, setFTail, shapeOf } from '../odds.js';
import { HALF_STEP_FROM, halfStepRest } from '../series.js';
import { density, isProbability, plain } from '../shared.js';

export function tDensity(x: number, v: number, log: boolean): number {
  if (!(v > 0)) return NaN;
  const b = shapeOf(v);
  const odds = (0.5 * x * x) / b;
  const exponent = -(b + 0.5) * (odds < HUGE ? Math.log1p(odds) : 2 * Math.log(Math.abs(x)) - Math.log(2 * b));
  if (b < HALF_STEP_FROM)
    return density(exponent, gamma1p(b + 0.5) * Math.sqrt(b), gamma1p(b) * (b + 0.5) * SQRT_2PI, log);
  return density(exponent + (halfStepRest(b) - 0.125) / b, 1 / SQRT_2PI, 1, log);
}

export function tTail(x: number, v: number, upper: boolean, log: boolean): number {
  if (!(v > 0 && x === x)) return NaN;
  if (Math.abs(x) === Infinity) return certain(x > 0, upper, log);
  if (Math.abs(x) < 1e-17) return plain(0.5, log);
  // The square is F with 1 and v degrees of freedom, and its upper tail is both of those of t.
  const b = shapeOf(v);
  if (x * x < Infinity) setFTail(x * x, 0.5, b, setBetaTail);
  else setFarOddsTail(2 * Math.log(Math.abs(x)) - Math.log(2 * b), 0.5, b);
  if (x > 0 === upper) return log ? readTail(true, true) - Math.LN2 : 0.5 * readTail(true, false);
  const small = 0.5 * readTail(true, false);
  return log ? Math.log1p(0 - small) : 1 - small;
}

/**
 * A guess at x^2 / v, from the square of the normal deviate of the same tail. With a = v - 1/2, the root of
 * a ln(1 + x^2 / v) is nearly normal, and Hill (1970) gives the ratio of the two. One step mostly completes this guess.
 */
function guessOdds(square: number, a: number): number {
  const scale = 48 * a * a;
  let u = square;
  for (let count = 0; count < 2; count++) {
    const late = (855 + u * (240 + u * (33 + 4 * u))) / (10 * (scale + 0.8 * u * u + 100));
    const ratio = 1 + (u + 3 - late) / scale;
    u = square / (ratio * ratio);
  }
  return Math.expm1(u / a);
}

export function tQuantile(p: number, v: number, upper: boolean): number {
  if (!(v > 0 && isProbability(p))) return NaN;
  if (p === 0.5) return 0;
  const both = 2 * Math.min(p, 1 - p);
  const sign = p > 0.5 === upper ? -1 : 1;
  if (both === 0) return sign * Infinity;
  const b = shapeOf(v);
  const z = deviate(0.5 * both);
  const isCentral = v >= 2 && z * z < 4 * v;
  const odds = isCentral
    ? betaOddsFrom(guessOdds(z * z, 2 * b - 0.5), both, 0.5, b, true)
    : betaOdds(both, 0.5, b, true);
  if (isFarOdds(odds)) return sign * Math.exp(0.5 * (lnFarOdds(odds, both, 0.5, b, true) + Math.log(2 * b)));
  return sign * Math.sqrt(2 * b * odds);
}

export const tMean = (v: number): number => (v > 1 ? 0 : NaN);
export const tMedian = (v: number): number => (v >= 0 ? 0 : NaN);

export function tVariance(v: number): number {
  if (!(v > 2)) return v > 1 ? Infinity : NaN;
  return v === Infinity ? 1 : v / (v - 2);
}

export const tStdev = (v: number): number => Math.sqrt(tVariance(v));
export const tSkewness = (v: number): number => (v > 3 ? 0 : NaN);
export const tKurtosis = (v: number): number => (v > 2 ? (v > 4 ? 6 / (v - 4) : Infinity) : NaN);

export function tEntropy(v: number): number {
  if (!(v > 0)) return NaN;
  if (v > 1e8) return NORMAL_ENTROPY + 1 / v;
  return 0.5 * (Math.log(Math.PI * v) + 1) + shapeEntropy(v / 2, -0.5) - shapeEntropy(v / 2 + 0.5, 0);
}

export default {
  title: "Student's t distribution",
  parameters: ['v'],
  domain: [
    '`v`, the degrees of freedom, is positive, and need not be an integer. Infinity gives the normal',
    'distribution.',
  ],
  members: {
    pdf: tDensity,
    logpdf: tDensity,
    cdf: tTail,
    logcdf: tTail,
    quantile: tQuantile,
    mean: tMean,
    median: tMedian,
    mode: tMedian,
    variance: tVariance,
    stdev: tStdev,
    skewness: tSkewness,
    kurtosis: tKurtosis,
    entropy: tEntropy,
  },
  ctor: { name: 'T', requirements: ['positive'], defaults: [1] },
  notes: {
    mean: 'It is NaN unless `v` is above 1.',
    variance: 'It is NaN unless `v` is above 1, and Infinity up to 2.',
    stdev: 'It is NaN unless `v` is above 1, and Infinity up to 2.',
    skewness: 'It is NaN unless `v` is above 3.',
    kurtosis: 'It is NaN unless `v` is above 2, and Infinity up to 4.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3],
    support: [-Infinity, Infinity],
    invalid: [[0], [-1]],
  },
} satisfies Definition;
