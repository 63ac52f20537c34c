import {
  certain,
  deviate,
  erf,
  erfcxPositive,
  LN_SQRT_2PI,
  lnRatio,
  productError,
  SQRT_2PI,
  TINY,
  timesGaussian,
} from '@numlet/base-special';
import { density, isPositive, isProbability, plain } from './shared.js';

/** A tail of the standard normal distribution. It takes z itself, as z / sqrt 2 would be rounded before it is squared. */
function standardTail(z: number, upper: boolean, log: boolean): number {
  const within = upper ? -z : z;
  const size = Math.abs(z);
  if (size < 1.25) return plain(0.5 + 0.5 * erf(within * Math.SQRT1_2), log);
  const factor = 0.5 * erfcxPositive(size * Math.SQRT1_2);
  if (log && within < 0) return Math.log(factor) - 0.5 * z * z;
  const small = timesGaussian(factor, 0.5, z);
  if (within < 0) return small;
  return log ? Math.log1p(0 - small) : 1 - small;
}

/** (x - mu) / sigma, even where the difference overflows. */
function standardize(x: number, mu: number, sigma: number): number {
  const difference = x - mu;
  return Math.abs(difference) < Infinity ? difference / sigma : (x / 2 - mu / 2) / (sigma / 2);
}

export function normalDensity(x: number, mu: number, sigma: number, log: boolean): number {
  if (!(sigma > 0)) return sigma === 0 && x === x && mu === mu ? plain(x === mu ? Infinity : 0, log) : NaN;
  const z = standardize(x, mu, sigma);
  if (!log && Math.abs(z) < 4 && sigma > TINY) return (Math.exp(-0.5 * z * z) * (1 / SQRT_2PI)) / sigma;
  if (!log && sigma > TINY) return timesGaussian(1 / SQRT_2PI / sigma, 0.5, z);
  const lnValue = -0.5 * z * z - LN_SQRT_2PI - Math.log(sigma);
  return log ? lnValue : Math.exp(lnValue);
}

export function normalTail(x: number, mu: number, sigma: number, upper: boolean, log: boolean): number {
  if (!(sigma > 0)) return sigma === 0 && x === x && mu === mu ? certain(x >= mu, upper, log) : NaN;
  return standardTail(standardize(x, mu, sigma), upper, log);
}

export function normalQuantile(p: number, mu: number, sigma: number, upper: boolean): number {
  if (!(sigma > 0)) return sigma === 0 && isProbability(p) ? mu : NaN;
  return mu + (upper ? -sigma : sigma) * deviate(p);
}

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
