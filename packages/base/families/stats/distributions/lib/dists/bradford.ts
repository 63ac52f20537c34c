import { certain, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { expRest, sinhRest } from '../series.js';
import { eitherTail, isProbability, plain } from '../shared.js';

export function bradfordDensity(x: number, c: number, log: boolean): number {
  if (!(c > 0 && x === x)) return NaN;
  return plain(x < 0 || x > 1 ? 0 : c / ((1 + c * x) * Math.log1p(c)), log);
}

export function bradfordTail(x: number, c: number, upper: boolean, log: boolean): number {
  if (!(c > 0)) return NaN;
  if (x <= 0 || x >= 1) return certain(x > 0, upper, log);
  const isAbove = log ? x * (2 + c * x) > 1 : upper;
  const growth = isAbove ? (c * (1 - x)) / (1 + c * x) : c * x;
  const whole = Math.log1p(c);
  const known = growth < TINY ? (isAbove ? 1 - x : x) * (c / whole) : Math.log1p(growth) / whole;
  return eitherTail(Math.min(known, 1), isAbove === upper, log);
}

export function bradfordQuantile(p: number, c: number, upper: boolean): number {
  if (!(c > 0 && isProbability(p))) return NaN;
  const lower = upper ? 1 - p : p;
  if (lower === 1) return 1;
  const whole = Math.log1p(c);
  return lower * whole < TINY ? lower * (whole / c) : Math.min(Math.expm1(lower * whole) / c, 1);
}

export function bradfordMean(c: number): number {
  if (!(c > 0)) return NaN;
  const k = Math.log1p(c);
  return k < 0.5 ? (k / c) * expRest(k) : (c - k) / c / k;
}

export const bradfordMedian = (c: number): number => (c > 0 ? 1 / (1 + Math.sqrt(1 + c)) : NaN);
export const bradfordMode = (c: number): number => (c > 0 ? 0 : NaN);

/** Up to this ln(1 + c) the moments come from Lambert's fraction, as their closed forms cancel. */
const FRACTION_TO = 2;

/** 1 / (5 + t / (7 + ...)). At t = y^2, y coth y is 1 + t / (3 + t lambertRest(t)). */
function lambertRest(t: number): number {
  const top = 43648605 + t * (1969110 + t * (21450 + t * 52));
  return top / (218243025 + t * (16081065 + t * (289575 + t * (1430 + t))));
}

export function bradfordVariance(c: number): number {
  if (!(c > 0)) return NaN;
  const k = Math.log1p(c);
  if (k > FRACTION_TO) return (k * (0.5 + 1 / c) - 1) / (k * k);
  const t = 0.25 * k * k;
  return 0.25 / (3 + t * lambertRest(t));
}

export const bradfordStdev = (c: number): number => Math.sqrt(bradfordVariance(c));

export function bradfordSkewness(c: number): number {
  if (!(c > 0)) return NaN;
  const k = Math.log1p(c);
  const t = 0.25 * k * k;
  if (k > FRACTION_TO) {
    // The variance of 1 + c x over the square of its mean.
    const u = k * (0.5 + 1 / c) - 1;
    return (u * (u - 1) + t / 3) / (u * Math.sqrt(u));
  }
  const rest = lambertRest(t);
  const divisor = 3 + t * rest;
  return ((0.5 * k) / Math.sqrt(divisor)) * (1 + (rest * divisor) / 3);
}

export function bradfordEntropy(c: number): number {
  if (!(c > 0)) return NaN;
  const k = Math.log1p(c);
  const t = 0.25 * k * k;
  return k < 0.5 ? -Math.log1p(t * sinhRest(t)) : 0.5 * k - Math.log(c / k);
}

export default {
  title: 'the Bradford distribution',
  parameters: ['c'],
  domain: 'The shape `c` is positive. The support is from 0 to 1.',
  members: {
    pdf: bradfordDensity,
    cdf: bradfordTail,
    quantile: bradfordQuantile,
    mean: bradfordMean,
    median: bradfordMedian,
    mode: bradfordMode,
    variance: bradfordVariance,
    stdev: bradfordStdev,
    skewness: bradfordSkewness,
    entropy: bradfordEntropy,
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3],
    support: [0, 1],
    invalid: [[0], [-1]],
  },
} satisfies Definition;
