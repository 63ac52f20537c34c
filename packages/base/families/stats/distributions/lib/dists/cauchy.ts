import { HUGE, lnRatio, sinpi, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { density, eitherTail, isProbability, LN_PI, standardize } from '../shared.js';

export function cauchyDensity(x: number, x0: number, gamma: number, log: boolean): number {
  if (!(gamma > 0)) return NaN;
  const z = standardize(x, x0, gamma);
  const divisor = Math.PI * gamma * (1 + z * z);
  if (divisor > TINY && divisor < HUGE) return log ? -Math.log(divisor) : 1 / divisor;
  const lnGrowth = Math.abs(z) < 1e100 ? Math.log1p(z * z) : 2 * lnRatio(Math.abs(x - x0), gamma);
  return density(-lnGrowth, 1 / Math.PI, gamma, log);
}

export function cauchyTail(x: number, x0: number, gamma: number, upper: boolean, log: boolean): number {
  if (!(gamma > 0)) return NaN;
  const distance = Math.abs(x - x0);
  const isSmaller = x > x0 === upper;
  const slope = gamma / distance;
  if (log && isSmaller && slope < TINY) return lnRatio(gamma, distance) - LN_PI;
  return eitherTail(Math.atan(slope) / Math.PI, isSmaller, log);
}

export function cauchyQuantile(p: number, x0: number, gamma: number, upper: boolean): number {
  if (!(gamma > 0 && isProbability(p))) return NaN;
  const small = Math.min(p, 1 - p);
  const distance = small < 0.25 ? gamma / Math.tan(Math.PI * small) : (gamma * sinpi(0.5 - small)) / sinpi(small);
  return p > 0.5 === upper ? x0 - distance : x0 + distance;
}

export const cauchyMedian = (x0: number, gamma: number): number => (gamma > 0 ? x0 : NaN);
export const cauchyEntropy = (x0: number, gamma: number): number =>
  gamma > 0 && x0 === x0 ? Math.log(gamma) + 2.5310242469692907 : NaN;

export default {
  title: 'the Cauchy distribution',
  parameters: ['x0', 'gamma'],
  domain: '`x0` is the location, and `gamma` the scale, which is positive.',
  members: {
    pdf: cauchyDensity,
    logpdf: cauchyDensity,
    cdf: cauchyTail,
    logcdf: cauchyTail,
    quantile: cauchyQuantile,
    median: cauchyMedian,
    mode: cauchyMedian,
    entropy: cauchyEntropy,
  },
  ctor: { name: 'Cauchy', requirements: ['number', 'positive'], defaults: [0, 1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [-Infinity, Infinity],
    invalid: [[0, 0], [0, -1]],
  },
} satisfies Definition;
