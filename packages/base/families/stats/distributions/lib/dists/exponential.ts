import { certain, TINY, timesExp } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { hazardAt, tailOfHazard } from '../hazard.js';
import { isProbability, plain } from '../shared.js';

const isRate = (lambda: number): boolean => lambda >= 0 && lambda < Infinity;

export function exponentialDensity(x: number, lambda: number, log: boolean): number {
  if (!isRate(lambda)) return NaN;
  if (x < 0) return plain(0, log);
  return log ? Math.log(lambda) - lambda * x : timesExp(lambda, -lambda * x);
}

export function exponentialTail(x: number, lambda: number, upper: boolean, log: boolean): number {
  if (!isRate(lambda)) return NaN;
  if (x <= 0) return certain(false, upper, log);
  const hazard = lambda * x;
  return log && !upper && hazard < TINY ? Math.log(lambda) + Math.log(x) : tailOfHazard(hazard, upper, log);
}

export function exponentialQuantile(p: number, lambda: number, upper: boolean): number {
  return isRate(lambda) && isProbability(p) ? hazardAt(p, upper) / lambda : NaN;
}

export default {
  title: 'the exponential distribution',
  parameters: ['lambda'],
  domain: '`lambda` is the rate, which is 1 over the mean. It is finite and at least 0.',
  members: { pdf: exponentialDensity, cdf: exponentialTail, quantile: exponentialQuantile },
  examples: [
    'pdf(1, 2); // => ~0.270671',
    'pdf.log(200, 2); // => ~-399.307',
    'pdf.factory(2)(1); // => ~0.270671',
    'cdf(1, 2); // => ~0.864665',
    'cdf.upper(200, 2); // => ~1.91517e-174',
    'cdf.log(200, 2); // => ~-1.91517e-174',
    'cdf.factory(2).upper(1); // => ~0.135335',
    'quantile(0.975, 2); // => ~1.84444',
    'quantile.upper(1e-9, 2); // => ~10.3616',
    'quantile.factory(2)(0.1); // => ~0.0526803',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [2],
    support: [0, Infinity],
    invalid: [[-1], [Infinity]],
    densities: [[0, 2, 2], [1, 0, 0]],
  },
} satisfies Definition;
