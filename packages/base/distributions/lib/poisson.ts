import { certain, deviance, readTail, setGammaTail } from '@numlet/base-special';
import { scaledCount, searchQuantile } from './discrete.js';
import { density, endOf, isCount, isProbability, plain } from './shared.js';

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
