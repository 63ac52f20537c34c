import { certain, lnRatio, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { hazardAt, tailOfHazard } from '../hazard.js';
import { millsFall } from '../mills.js';
import { density, isProbability, plain, pointDensity, pointTail, SQRT_HALF_PI } from '../shared.js';

export function rayleighDensity(x: number, sigma: number, log: boolean): number {
  if (!(sigma > 0)) return sigma === 0 ? pointDensity(x, 0, log) : NaN;
  const z = x / sigma;
  if (x <= 0 || z === Infinity) return plain(0, log);
  return z > TINY ? density(-0.5 * z * z, z, sigma, log) : density(lnRatio(x, sigma), 1, sigma, log);
}

export function rayleighTail(x: number, sigma: number, upper: boolean, log: boolean): number {
  if (!(sigma > 0)) return sigma === 0 ? pointTail(x, 0, upper, log) : NaN;
  if (x <= 0) return certain(false, upper, log);
  const z = x / sigma;
  return log && !upper && z < 1e-100 ? 2 * lnRatio(x, sigma) - Math.LN2 : tailOfHazard(0.5 * z * z, upper, log);
}

export function rayleighQuantile(p: number, sigma: number, upper: boolean): number {
  if (!(sigma >= 0 && isProbability(p))) return NaN;
  return sigma === 0 ? 0 : sigma * Math.sqrt(2 * hazardAt(p, upper));
}

export const rayleighMgf = (t: number, sigma: number): number =>
  sigma >= 0 ? (t * sigma === -Infinity ? 0 : millsFall(-t * sigma)) : NaN;

export const rayleighMean = (sigma: number): number => (sigma >= 0 ? SQRT_HALF_PI * sigma : NaN);
export const rayleighMedian = (sigma: number): number => (sigma >= 0 ? 1.1774100225154747 * sigma : NaN);
export const rayleighMode = (sigma: number): number => (sigma >= 0 ? sigma : NaN);
export const rayleighVariance = (sigma: number): number => (sigma >= 0 ? 0.4292036732051034 * sigma * sigma : NaN);
export const rayleighStdev = (sigma: number): number => (sigma >= 0 ? 0.6551363775620336 * sigma : NaN);
export const rayleighSkewness = (sigma: number): number => (sigma >= 0 ? 0.6311106578189372 : NaN);
export const rayleighKurtosis = (sigma: number): number => (sigma >= 0 ? 0.24508930068763807 : NaN);
export const rayleighEntropy = (sigma: number): number => (sigma > 0 ? Math.log(sigma) + 0.9420342421707938 : NaN);

export default {
  title: 'the Rayleigh distribution',
  parameters: ['sigma'],
  domain: '`sigma` is the mode, at least 0. At 0 all the probability is at 0.',
  members: {
    pdf: rayleighDensity,
    logpdf: rayleighDensity,
    cdf: rayleighTail,
    logcdf: rayleighTail,
    quantile: rayleighQuantile,
    mgf: rayleighMgf,
    mean: rayleighMean,
    median: rayleighMedian,
    mode: rayleighMode,
    variance: rayleighVariance,
    stdev: rayleighStdev,
    skewness: rayleighSkewness,
    kurtosis: rayleighKurtosis,
    entropy: rayleighEntropy,
  },
  ctor: { name: 'Rayleigh', requirements: ['positive'], defaults: [1] },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [2],
    support: [0, Infinity],
    invalid: [[-1]],
    degenerate: [[[0], 0]],
    densities: [[0, 2, 0]],
  },
} satisfies Definition;
