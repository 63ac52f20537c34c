import { certain, deviance, readTail, setGammaTail } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { scaledCount, searchQuantile } from '../discrete.js';
import { density, endOf, isCount, isProbability, plain } from '../shared.js';

const isMean = (lambda: number): boolean => lambda >= 0 && lambda < Infinity;

export function poissonMass(x: number, lambda: number, log: boolean): number {
  if (!(isMean(lambda) && x === x)) return NaN;
  if (!isCount(x)) return plain(0, log);
  return density(0 - deviance(x, lambda, x - lambda), 1, scaledCount(x), log);
}

export function poissonTail(x: number, lambda: number, upper: boolean, log: boolean): number {
  if (!(isMean(lambda) && x === x)) return NaN;
  if (x < 0 || x === Infinity || lambda === 0) return certain(x >= 0, upper, log);
  const k = Math.floor(x);
  setGammaTail(lambda, k + 1, lambda - k - 1);
  return readTail(!upper, log);
}

export function poissonQuantile(p: number, lambda: number, upper: boolean): number {
  if (!(isMean(lambda) && isProbability(p))) return NaN;
  if (lambda === 0) return 0;
  if (p === 0 || p === 1) return endOf(p, upper, 0, Infinity);
  const tail = (k: number, side: boolean): number => poissonTail(k, lambda, side, false);
  return searchQuantile({ low: 0, high: Infinity, mean: lambda, variance: lambda, skew: 1, tail }, p, upper);
}

export default {
  title: 'the Poisson distribution',
  parameters: ['lambda'],
  domain: '`lambda` is the mean. It is finite and at least 0.',
  members: { pmf: poissonMass, cdf: poissonTail, quantile: poissonQuantile },
  examples: [
    'pmf(3, 4); // => ~0.195367',
    'pmf.log(100, 4); // => ~-229.11',
    'pmf.factory(4)(3); // => ~0.195367',
    'cdf(3, 4); // => ~0.43347',
    'cdf.upper(100, 4); // => ~1.29994e-101',
    'cdf.log(100, 4); // => ~-1.29994e-101',
    'cdf.factory(4).upper(3); // => ~0.56653',
    'quantile(0.975, 4); // => 8',
    'quantile.upper(1e-9, 4); // => 21',
    'quantile.factory(4)(0.1); // => 2',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3],
    support: [0, Infinity],
    invalid: [[-1], [Infinity]],
    degenerate: [[[0], 0]],
    densities: [[0.5, 2, 0]],
  },
} satisfies Definition;
