import type { Definition } from '../definition.js';
import { isProbability, plain, pointDensity, pointTail } from '../shared.js';

export function degenerateDensity(x: number, mu: number, log: boolean): number {
  return pointDensity(x, mu, log);
}

export function degenerateMass(x: number, mu: number, log: boolean): number {
  return x === x && mu === mu ? plain(x === mu ? 1 : 0, log) : NaN;
}

export function degenerateTail(x: number, mu: number, upper: boolean, log: boolean): number {
  return pointTail(x, mu, upper, log);
}

export const degenerateQuantile = (p: number, mu: number, _upper: boolean): number => (isProbability(p) ? mu : NaN);

export const degenerateMgf = (t: number, mu: number): number => Math.exp(mu * t);

export const degenerateMean = (mu: number): number => mu;
export const degenerateVariance = (mu: number): number => (mu === mu ? 0 : NaN);

export default {
  title: 'a degenerate distribution',
  parameters: ['mu'],
  domain: 'All the probability is at `mu`.',
  members: {
    pdf: degenerateDensity,
    logpdf: degenerateDensity,
    pmf: degenerateMass,
    logpmf: degenerateMass,
    cdf: degenerateTail,
    logcdf: degenerateTail,
    quantile: degenerateQuantile,
    mgf: degenerateMgf,
    mean: degenerateMean,
    median: degenerateMean,
    mode: degenerateMean,
    variance: degenerateVariance,
    stdev: degenerateVariance,
    entropy: degenerateVariance,
  },
  ctor: { name: 'Degenerate', requirements: ['number'], defaults: [0] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [2],
    support: [2, 2],
    invalid: [[NaN]],
    degenerate: [[[3], 3]],
  },
} satisfies Definition;
