import { certain, sinpi, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { meanDecay, sinhRest } from '../series.js';
import { eitherTail, isProbability, LN_PI, plain, pointDensity, pointTail, sumError } from '../shared.js';

/** How far x is inside the nearer end, in units of s. The rounding of x - mu is put back, as an end would magnify it. */
function depthOf(x: number, mu: number, s: number): number {
  const error = sumError(x, -mu);
  return (s - Math.abs(x - mu) - (x > mu ? error : -error)) / s;
}

/** x - sin x, for x from 0 to 2. */
const lessSine = (x: number): number => x * x * x * sinhRest(-x * x);

export function cosineDensity(x: number, mu: number, s: number, log: boolean): number {
  if (!(s > 0)) return s === 0 ? pointDensity(x, mu, log) : NaN;
  const depth = depthOf(x, mu, s);
  if (depth <= 0) return plain(0, log);
  const sine = sinpi(0.5 * depth);
  return log && sine < 1e-50 ? 2 * Math.log(sine) - Math.log(s) : plain(sine * (sine / s), log);
}

export function cosineTail(x: number, mu: number, s: number, upper: boolean, log: boolean): number {
  if (!(s > 0)) return s === 0 ? pointTail(x, mu, upper, log) : NaN;
  const depth = depthOf(x, mu, s);
  if (depth <= 0) return certain(x > mu, upper, log);
  const isSmaller = x > mu === upper;
  if (log && isSmaller && depth < 1e-50) return 3 * Math.log(depth) + 2 * LN_PI - Math.log(12);
  const square = Math.PI * Math.PI * depth * depth;
  const small = depth < 0.6 ? 0.5 * depth * square * sinhRest(-square) : 0.5 * (depth - sinpi(depth) / Math.PI);
  return eitherTail(small, isSmaller, log);
}

/** The angle from an end at which a tail is p, up to 0.1: Kepler's equation, by its series and Newton's method. */
function angleFromEnd(p: number): number {
  const first = Math.cbrt(12 * Math.PI * p);
  const t = first * first;
  let angle = first * (1 + t * (1 / 60 + t * (1 / 1400 + t * (1 / 25200))));
  for (let count = 0; count < 3 && p > 1e-30; count++) {
    const sine = Math.sin(0.5 * angle);
    angle -= (lessSine(angle) - 2 * Math.PI * p) / (2 * sine * sine);
  }
  return angle;
}

/** The angle from the centre at which a tail is p, from 0.1 to 1/2. */
function angleFromCentre(p: number): number {
  const first = Math.PI * (0.5 - p);
  const t = first * first;
  let angle = first * (1 + t * (1 / 12 + t * (1 / 60 + t * (1 / 120))));
  for (let count = 0; count < 3; count++) angle -= (angle - 2 * first + Math.sin(angle)) / (1 + Math.cos(angle));
  return angle;
}

export function cosineQuantile(p: number, mu: number, s: number, upper: boolean): number {
  if (!(s >= 0 && isProbability(p))) return NaN;
  const small = Math.min(p, 1 - p);
  const reach = p > 0.5 === upper ? -s : s;
  if (small > 0.1) return mu + reach * (angleFromCentre(small) / Math.PI);
  return mu + reach - reach * (angleFromEnd(small) / Math.PI);
}

export function cosineMgf(t: number, mu: number, s: number): number {
  if (!(s > 0)) return NaN;
  const y = Math.abs(s * t);
  return timesExp(meanDecay(2 * y) / (1 + (y * y) / (Math.PI * Math.PI)), (t > 0 ? mu + s : mu - s) * t);
}

export const cosineMean = (mu: number, s: number): number => (s > 0 ? mu : NaN);
export const cosineVariance = (mu: number, s: number): number =>
  s > 0 && mu === mu ? 0.1306909660486578 * s * s : NaN;
export const cosineStdev = (mu: number, s: number): number => (s > 0 && mu === mu ? 0.361512055191328 * s : NaN);
export const cosineSkewness = (mu: number, s: number): number => (s > 0 && mu === mu ? 0 : NaN);
export const cosineKurtosis = (mu: number, s: number): number => (s > 0 && mu === mu ? -0.593762875598281 : NaN);

export default {
  title: 'the raised cosine distribution',
  parameters: ['mu', 's'],
  domain: 'The support is from `mu - s` to `mu + s`, and `s` is at least 0. At 0 all the probability is at `mu`.',
  members: {
    pdf: cosineDensity,
    logpdf: cosineDensity,
    cdf: cosineTail,
    logcdf: cosineTail,
    quantile: cosineQuantile,
    mgf: cosineMgf,
    mean: cosineMean,
    median: cosineMean,
    mode: cosineMean,
    variance: cosineVariance,
    stdev: cosineStdev,
    skewness: cosineSkewness,
    kurtosis: cosineKurtosis,
  },
  ctor: { name: 'Cosine', requirements: ['number', 'positive'], defaults: [0, 1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [-1, 3],
    invalid: [[0, -1]],
    degenerate: [[[3, 0], 3]],
    densities: [[1, 1, 2, 0.5], [3, 1, 2, 0]],
  },
} satisfies Definition;
