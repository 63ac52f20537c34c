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
import { atOrigin, density, endOf, isPositive, isProbability, plain } from './shared.js';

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

export function chisquareDensity(x: number, k: number, log: boolean): number {
  return gammaDensity(x, k / 2, 0.5, log);
}

export function chisquareTail(x: number, k: number, upper: boolean, log: boolean): number {
  return gammaTail(x, k / 2, 0.5, upper, log);
}

export function chisquareQuantile(p: number, k: number, upper: boolean): number {
  return gammaQuantile(p, k / 2, 0.5, upper);
}
