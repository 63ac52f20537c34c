import { certain, deviate, lnRatio, productError, SQRT_2PI, TINY } from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { density, isPositive, plain } from '../shared.js';
import { normalDensity, standardTail } from './normal.js';

// The first has 32 bits, so that its product with an exponent is exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

/** (ln x - mu) / sigma. Where mu is many times sigma the rounding of ln x would show, so its power of 2 is kept apart. */
function standardizeLog(x: number, mu: number, sigma: number): number {
  const lnX = Math.log(x);
  if (Math.abs(mu) < 16 * sigma) return (lnX - mu) / sigma;
  const power = Math.min(Math.round(lnX * Math.LOG2E), 1023);
  return (power * LN2_HIGH - mu + lnRatio(x, 2 ** power) + power * LN2_LOW) / sigma;
}

export function lognormalDensity(x: number, mu: number, sigma: number, log: boolean): number {
  if (!(isPositive(sigma) && x === x && mu === mu)) return NaN;
  if (!isPositive(x)) return plain(0, log);
  const z = standardizeLog(x, mu, sigma);
  if (sigma < TINY) return density(-0.5 * z * z - Math.log(x), 1 / SQRT_2PI, sigma, log);
  return density(-0.5 * z * z, 1 / SQRT_2PI / sigma, x, log);
}

export function lognormalTail(x: number, mu: number, sigma: number, upper: boolean, log: boolean): number {
  if (!(isPositive(sigma) && x === x && mu === mu)) return NaN;
  return isPositive(x) ? standardTail(standardizeLog(x, mu, sigma), upper, log) : certain(x > 0, upper, log);
}

export function lognormalQuantile(p: number, mu: number, sigma: number, upper: boolean): number {
  if (!isPositive(sigma)) return NaN;
  const z = upper ? -deviate(p) : deviate(p);
  const spread = sigma * z;
  const value = Math.exp(mu + spread);
  if (Math.abs(spread) < 32 || !isPositive(value) || p < TINY) return value;
  // The exponential would magnify the roundings of z and of the product, so they are put back.
  const excess = standardTail(-Math.abs(z), false, false) - Math.min(p, 1 - p);
  const newton = Math.abs(z) < 1 ? 0 : (Math.sign(z) * excess) / normalDensity(z, 0, 1, false);
  return value * Math.exp(sigma * newton + productError(sigma, z));
}

export default {
  title: 'the lognormal distribution',
  parameters: ['mu', 'sigma'],
  domain: [
    '`mu` and `sigma` are the mean and the standard deviation of the logarithm. `sigma` is positive and finite.',
  ],
  members: { pdf: lognormalDensity, cdf: lognormalTail, quantile: lognormalQuantile },
  examples: [
    'pdf(2, 0, 1); // => ~0.156874',
    'pdf.log(1e9, 0, 1); // => ~-236.369',
    'pdf.factory(0, 1)(2); // => ~0.156874',
    'cdf(2, 0, 1); // => ~0.755891',
    'cdf.upper(1e9, 0, 1); // => ~1.06844e-95',
    'cdf.log(1e9, 0, 1); // => ~-1.06844e-95',
    'cdf.factory(0, 1).upper(2); // => ~0.244109',
    'quantile(0.975, 0, 1); // => ~7.09907',
    'quantile.upper(1e-9, 0, 1); // => ~402.545',
    'quantile.factory(0, 1)(0.1); // => ~0.277606',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [1, 2],
    support: [0, Infinity],
    invalid: [[0, 0], [0, -1]],
    densities: [[0, 0, 1, 0]],
  },
} satisfies Definition;
