import {
  certain,
  deviance,
  gamma1p,
  gammaRoot,
  lnFactorial,
  productError,
  readTail,
  STIRLING_FROM,
  scaledFactorial,
  setFarGammaTail,
  setGammaTail,
  TINY,
} from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { atOrigin, density, endOf, isPositive, isProbability, plain } from '../shared.js';

/** A shape of 0 puts all the probability at 0. */
const isValid = (shape: number, rate: number): boolean => shape >= 0 && shape < Infinity && isPositive(rate);

/** x rate - shape. A narrow distribution would magnify the rounding of the product. */
function excessOf(x: number, shape: number, rate: number): number {
  return x * rate - shape + (shape > 100 ? productError(x, rate) : 0);
}

export function gammaDensity(x: number, shape: number, rate: number, log: boolean): number {
  if (!(isValid(shape, rate) && x === x)) return NaN;
  if (x === 0) return atOrigin(shape, rate, log);
  const z = x * rate;
  if (x < 0 || z === Infinity || shape === 0) return plain(0, log);
  if (z < TINY)
    return density((shape - 1) * (Math.log(x) + Math.log(rate)) + Math.log(shape) - lnFactorial(shape), rate, 1, log);
  if (shape < STIRLING_FROM) return density((shape - 1) * Math.log(z) - z, rate, gamma1p(shape) / shape, log);
  return density(-deviance(shape, z, -excessOf(x, shape, rate)), shape / scaledFactorial(shape), x, log);
}

export function gammaTail(x: number, shape: number, rate: number, upper: boolean, log: boolean): number {
  if (!(isValid(shape, rate) && x === x)) return NaN;
  if (shape === 0) return certain(x >= 0, upper, log);
  const z = x * rate;
  if (x <= 0 || z === Infinity) return certain(x > 0, upper, log);
  if (z < TINY) setFarGammaTail(Math.log(x) + Math.log(rate), shape);
  else setGammaTail(z, shape, excessOf(x, shape, rate));
  return readTail(upper, log);
}

export function gammaQuantile(p: number, shape: number, rate: number, upper: boolean): number {
  if (!(isValid(shape, rate) && isProbability(p))) return NaN;
  if (shape === 0) return 0;
  return p === 0 || p === 1 ? endOf(p, upper, 0, Infinity) : gammaRoot(p, shape, rate, upper);
}

export default {
  title: 'the gamma distribution',
  parameters: ['alpha', 'beta'],
  domain: [
    '`alpha` is the shape, at least 0, and `beta` the rate, which is 1 over the scale, and positive. Both are',
    'finite. At a shape of 0 all the probability is at 0.',
  ],
  members: { pdf: gammaDensity, cdf: gammaTail, quantile: gammaQuantile },
  examples: [
    'pdf(1, 3, 2); // => ~0.541341',
    'pdf.log(200, 3, 2); // => ~-388.017',
    'pdf.factory(3, 2)(1); // => ~0.541341',
    'cdf(1, 3, 2); // => ~0.323324',
    'cdf.upper(200, 3, 2); // => ~1.53982e-169',
    'cdf.log(200, 3, 2); // => ~-1.53982e-169',
    'cdf.factory(3, 2).upper(1); // => ~0.676676',
    'quantile(0.975, 3, 2); // => ~3.61234',
    'quantile.upper(1e-9, 3, 2); // => ~13.3361',
    'quantile.factory(3, 2)(0.1); // => ~0.551033',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 2],
    support: [0, Infinity],
    invalid: [[-1, 1], [1, 0], [Infinity, 1]],
    degenerate: [[[0, 1], 0]],
    densities: [[0, 0.5, 1, Infinity], [0, 1, 2, 2]],
  },
} satisfies Definition;
