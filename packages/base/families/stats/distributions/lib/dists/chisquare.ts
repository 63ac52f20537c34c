import type { Definition } from '../definition.js';
import { gammaDensity, gammaQuantile, gammaTail } from './gamma.js';

export function chisquareDensity(x: number, k: number, log: boolean): number {
  return gammaDensity(x, k / 2, 0.5, log);
}

export function chisquareTail(x: number, k: number, upper: boolean, log: boolean): number {
  return gammaTail(x, k / 2, 0.5, upper, log);
}

export function chisquareQuantile(p: number, k: number, upper: boolean): number {
  return gammaQuantile(p, k / 2, 0.5, upper);
}

export default {
  title: 'the chi-squared distribution',
  parameters: ['k'],
  domain: [
    '`k`, the degrees of freedom, is finite and at least 0, and need not be an integer. At 0 all the probability',
    'is at 0.',
  ],
  members: { pdf: chisquareDensity, cdf: chisquareTail, quantile: chisquareQuantile },
  examples: [
    'pdf(5, 3); // => ~0.0732249',
    'pdf.log(500, 3); // => ~-247.812',
    'pdf.factory(3)(5); // => ~0.0732249',
    'cdf(5, 3); // => ~0.828203',
    'cdf.upper(500, 3); // => ~4.77167e-108',
    'cdf.log(500, 3); // => ~-4.77167e-108',
    'cdf.factory(3).upper(5); // => ~0.171797',
    'quantile(0.975, 3); // => ~9.3484',
    'quantile.upper(1e-9, 3); // => ~44.8413',
    'quantile.factory(3)(0.1); // => ~0.584374',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3],
    support: [0, Infinity],
    invalid: [[-1], [Infinity]],
    degenerate: [[[0], 0]],
    densities: [[0, 1, Infinity], [0, 2, 0.5], [0, 3, 0]],
  },
} satisfies Definition;
