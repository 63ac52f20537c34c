import { certain, deviate, HUGE, SQRT_2PI, TINY, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { strip } from '../mills.js';
import { GAUSS, GAUSS_POINTS } from '../quadrature.js';
import { density, eitherTail, endOf, isPositive, isProbability, midpoint, plain } from '../shared.js';
import { standardTail } from './normal.js';

/** In units of sigma, the width must not underflow, and the distance from mu must not overflow. */
function isValid(a: number, b: number, mu: number, sigma: number): boolean {
  return (
    isPositive(sigma) && b - a > TINY * sigma && a - mu < HUGE * sigma && mu - b < HUGE * sigma && Number.isFinite(mu)
  );
}

/** The density is greatest here. All else is measured from it, so that nothing underflows far out in a tail. */
const peakOf = (a: number, b: number, mu: number): number => Math.max(a, Math.min(mu, b));

/** The logarithm of the density at `peak` over that at x. */
function dropOf(x: number, peak: number, mu: number, sigma: number): number {
  return x === peak ? 0 : 0.5 * ((x - peak) / sigma) * ((x - mu + (peak - mu)) / sigma);
}

/** The area from a to b, in standard deviations, over the greatest height between them. */
function areaOf(a: number, b: number, mu: number, sigma: number): number {
  if (a < mu && mu < b) return strip(0, (mu - a) / sigma) + strip(0, (b - mu) / sigma);
  return strip((a >= mu ? a - mu : mu - b) / sigma, (b - a) / sigma);
}

/** The last parameters and their area, as an array or a factory asks for the same again. */
const last = { a: 0.5, b: 0.5, mu: 0.5, sigma: 0.5, area: 0.5 };

function wholeArea(a: number, b: number, mu: number, sigma: number): number {
  if (a !== last.a || b !== last.b || mu !== last.mu || sigma !== last.sigma) {
    last.a = a;
    last.b = b;
    last.mu = mu;
    last.sigma = sigma;
    last.area = areaOf(a, b, mu, sigma);
  }
  return last.area;
}

export function truncatedNormalDensity(
  x: number,
  a: number,
  b: number,
  mu: number,
  sigma: number,
  log: boolean,
): number {
  if (!(isValid(a, b, mu, sigma) && x === x)) return NaN;
  if (x < a || x > b) return plain(0, log);
  return density(-dropOf(x, peakOf(a, b, mu), mu, sigma), 1 / wholeArea(a, b, mu, sigma), sigma, log);
}

/** A tail, or its logarithm, for x strictly between the ends. */
function partOf(x: number, a: number, b: number, mu: number, sigma: number, upper: boolean, log: boolean): number {
  const low = upper ? x : a;
  const high = upper ? b : x;
  const drop = dropOf(peakOf(low, high, mu), peakOf(a, b, mu), mu, sigma);
  return density(-drop, areaOf(low, high, mu, sigma), wholeArea(a, b, mu, sigma), log);
}

export function truncatedNormalTail(
  x: number,
  a: number,
  b: number,
  mu: number,
  sigma: number,
  upper: boolean,
  log: boolean,
): number {
  if (!(isValid(a, b, mu, sigma) && x === x)) return NaN;
  if (x <= a || x >= b) return certain(x > a, upper, log);
  const part = partOf(x, a, b, mu, sigma, upper, log);
  // Near 1 the other tail has the digits.
  return part > (log ? -0.1 : 0.999) ? eitherTail(partOf(x, a, b, mu, sigma, !upper, false), false, log) : part;
}

/** Roughly the x at which the lower tail is p, at most 1/2. */
function guessOf(p: number, a: number, b: number, mu: number, sigma: number): number {
  const peak = peakOf(a, b, mu);
  const area = wholeArea(a, b, mu, sigma);
  const drop = dropOf(a, peak, mu, sigma);
  // Where the density changes little on the way from the end.
  const width = timesExp(area, drop + Math.log(p));
  if (a >= mu || width * ((mu - a) / sigma + width) < 0.5) return a + sigma * width;
  const z = (mu - peak) / sigma;
  if (z > 5) {
    // So far out, the tail is nearly in proportion to the density.
    const wanted = -Math.log(p + (1 - p) * Math.exp(-drop));
    return b - (sigma * 2 * wanted) / (z + Math.sqrt(z * z + 2 * wanted));
  }
  const below = standardTail((a - mu) / sigma, false, false) + (p * area * Math.exp(-0.5 * z * z)) / SQRT_2PI;
  return mu + sigma * Math.max(deviate(below), -39);
}

/** The logarithm of the lower tail is concave, so Newton's method on it is sure, and needs a few steps. */
function lowerQuantile(p: number, a: number, b: number, mu: number, sigma: number): number {
  let x = Math.min(guessOf(p, a, b, mu, sigma), b);
  for (let count = 0; count < 50 && x > a; count++) {
    const lnTail = partOf(x, a, b, mu, sigma, false, true);
    const gap = Math.log(p) - lnTail;
    const next = x + gap * Math.exp(lnTail - truncatedNormalDensity(x, a, b, mu, sigma, true));
    if (next === x || !Number.isFinite(next)) break;
    x = next > a ? Math.min(next, b) : midpoint(a, x);
    if (Math.abs(gap) < 1e-8) break;
  }
  return Math.max(x, a);
}

export function truncatedNormalQuantile(
  p: number,
  a: number,
  b: number,
  mu: number,
  sigma: number,
  upper: boolean,
): number {
  if (!(isValid(a, b, mu, sigma) && isProbability(p))) return NaN;
  if (p === 0 || p === 1) return endOf(p, upper, a, b);
  if (p === 0.5 && mu - a === b - mu) return mu;
  const small = Math.min(p, 1 - p);
  return p > 0.5 === upper ? lowerQuantile(small, a, b, mu, sigma) : 0 - lowerQuantile(small, -b, -a, -mu, sigma);
}

export function truncatedNormalMgf(t: number, a: number, b: number, mu: number, sigma: number): number {
  if (!isValid(a, b, mu, sigma)) return NaN;
  // The weight e^(t x) moves the mean before truncation.
  const moved = mu + sigma * (sigma * t);
  const peak = peakOf(a, b, moved);
  const exponent = t * peak - dropOf(peak, peakOf(a, b, mu), mu, sigma);
  return density(exponent, areaOf(a, b, moved, sigma), wholeArea(a, b, mu, sigma), false);
}

/** The density is followed until its logarithm has fallen by this much, in so many panels of Gauss's rule. */
const LAST_DROP = 50;
const PANELS = 4;

/** The raw moments about the peak, in units of `unit` standard deviations. */
const raw = { unit: 0.5, first: 0.5, second: 0.5, third: 0.5, fourth: 0.5 };

/** Adds the integrals over one side of the peak, which is z from the mean, out to a signed `reach`. Returns the area. */
function addSide(z: number, reach: number): number {
  let area = 0;
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  const share = reach / raw.unit;
  for (let panel = PANELS - 1; panel >= 0 && reach !== 0; panel--) {
    for (let i = 0; i < 2 * GAUSS_POINTS; i += 2) {
      const u = ((panel + GAUSS[i]) / PANELS) * share;
      const distance = Math.abs(u) * raw.unit;
      const weight = GAUSS[i + 1] * Math.abs(share) * Math.exp(-distance * (z + 0.5 * distance));
      area += weight;
      first += weight * u;
      second += weight * u * u;
      third += weight * u * u * u;
      fourth += weight * u * u * u * u;
    }
  }
  raw.first += first;
  raw.second += second;
  raw.third += third;
  raw.fourth += fourth;
  return area;
}

/** The closed forms cancel on a narrow interval and far out in a tail, so the moments are integrated. */
function setRawMoments(a: number, b: number, mu: number, sigma: number): void {
  const peak = peakOf(a, b, mu);
  const z = Math.abs(peak - mu) / sigma;
  const farthest = (2 * LAST_DROP) / (z + (z > 1e100 ? z : Math.sqrt(z * z + 2 * LAST_DROP)));
  const left = Math.min((peak - a) / sigma, farthest);
  const right = Math.min((b - peak) / sigma, farthest);
  raw.unit = Math.max(left, right);
  raw.first = 0;
  raw.second = 0;
  raw.third = 0;
  raw.fourth = 0;
  const area = addSide(z, -left) + addSide(z, right);
  raw.first /= area;
  raw.second /= area;
  raw.third /= area;
  raw.fourth /= area;
}

const rawVariance = (): number => raw.second - raw.first * raw.first;

export function truncatedNormalMean(a: number, b: number, mu: number, sigma: number): number {
  if (!isValid(a, b, mu, sigma)) return NaN;
  if (a < mu && mu < b) {
    // The density at the nearer end less that at the farther, in which nothing cancels.
    const lean = b - mu - (mu - a);
    if (!(Math.abs(lean) > 0)) return mu;
    const nearer = Math.exp(-dropOf(lean > 0 ? a : b, mu, mu, sigma));
    const difference = -nearer * Math.expm1((-0.5 * ((b - a) / sigma) * Math.abs(lean)) / sigma);
    return mu + (sigma * (lean > 0 ? difference : -difference)) / wholeArea(a, b, mu, sigma);
  }
  setRawMoments(a, b, mu, sigma);
  return peakOf(a, b, mu) + sigma * raw.unit * raw.first;
}

export const truncatedNormalMedian = (a: number, b: number, mu: number, sigma: number): number =>
  truncatedNormalQuantile(0.5, a, b, mu, sigma, false);
export const truncatedNormalMode = (a: number, b: number, mu: number, sigma: number): number =>
  isValid(a, b, mu, sigma) ? peakOf(a, b, mu) : NaN;

export function truncatedNormalVariance(a: number, b: number, mu: number, sigma: number): number {
  if (!isValid(a, b, mu, sigma)) return NaN;
  setRawMoments(a, b, mu, sigma);
  const unit = sigma * raw.unit;
  return unit * rawVariance() * unit;
}

export function truncatedNormalStdev(a: number, b: number, mu: number, sigma: number): number {
  if (!isValid(a, b, mu, sigma)) return NaN;
  setRawMoments(a, b, mu, sigma);
  return sigma * raw.unit * Math.sqrt(rawVariance());
}

export function truncatedNormalSkewness(a: number, b: number, mu: number, sigma: number): number {
  if (!isValid(a, b, mu, sigma)) return NaN;
  setRawMoments(a, b, mu, sigma);
  const variance = rawVariance();
  return (raw.third - raw.first * (3 * variance + raw.first * raw.first)) / (variance * Math.sqrt(variance));
}

export function truncatedNormalKurtosis(a: number, b: number, mu: number, sigma: number): number {
  if (!isValid(a, b, mu, sigma)) return NaN;
  setRawMoments(a, b, mu, sigma);
  const variance = rawVariance();
  const central = raw.fourth - raw.first * (4 * raw.third - 3 * raw.first * (raw.second + variance));
  return central / (variance * variance) - 3;
}

export function truncatedNormalEntropy(a: number, b: number, mu: number, sigma: number): number {
  if (!isValid(a, b, mu, sigma)) return NaN;
  setRawMoments(a, b, mu, sigma);
  const meanDrop = raw.unit * (((peakOf(a, b, mu) - mu) / sigma) * raw.first + 0.5 * raw.unit * raw.second);
  return Math.log(sigma * wholeArea(a, b, mu, sigma)) + meanDrop;
}

export default {
  title: 'the truncated normal distribution',
  parameters: ['a', 'b', 'mu', 'sigma'],
  domain: [
    '`a` and `b` are the ends of the support, in the units of `x`, and may be infinite. `mu` and `sigma` are the',
    'mean and the standard deviation before truncation. Both are finite, and `sigma` is positive.',
  ],
  members: {
    pdf: truncatedNormalDensity,
    logpdf: truncatedNormalDensity,
    cdf: truncatedNormalTail,
    logcdf: truncatedNormalTail,
    quantile: truncatedNormalQuantile,
    mgf: truncatedNormalMgf,
    mean: truncatedNormalMean,
    median: truncatedNormalMedian,
    mode: truncatedNormalMode,
    variance: truncatedNormalVariance,
    stdev: truncatedNormalStdev,
    skewness: truncatedNormalSkewness,
    kurtosis: truncatedNormalKurtosis,
    entropy: truncatedNormalEntropy,
  },
  ctor: { name: 'TruncatedNormal', requirements: ['number', 'number', 'number', 'positive'], order: ['a < b'] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [-1, 4, 0, 2],
    support: [-1, 4],
    invalid: [[1, 1, 0, 1], [2, 1, 0, 1], [0, 1, 0, 0]],
  },
} satisfies Definition;
