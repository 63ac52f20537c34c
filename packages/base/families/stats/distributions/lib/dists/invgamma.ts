import {
  certain,
  deviance,
  gamma1p,
  gammaRoot,
  lnFactorial,
  lnRatio,
  productError,
  readTail,
  STIRLING_FROM,
  scaledFactorial,
  setFarGammaTail,
  setGammaTail,
  TINY,
} from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { shapeEntropy } from '../entropy.js';
import { density, endOf, isPositive, isProbability, plain } from '../shared.js';

/** z - alpha, where z is beta / x. A narrow distribution would magnify the rounding of the quotient. */
function excessOf(z: number, x: number, alpha: number, beta: number): number {
  return z - alpha + (alpha > 100 && z < 4 * alpha ? (beta - z * x - productError(z, x)) / x : 0);
}

export function invgammaDensity(x: number, alpha: number, beta: number, log: boolean): number {
  if (!(isPositive(alpha) && isPositive(beta) && x === x)) return NaN;
  const z = beta / x;
  if (!isPositive(x) || z === Infinity) return plain(0, log);
  if (alpha < STIRLING_FROM) return density(alpha * lnRatio(beta, x) - z, alpha / gamma1p(alpha), x, log);
  if (z < TINY) return density(alpha * lnRatio(beta, x) - lnFactorial(alpha), alpha, x, log);
  return density(-deviance(alpha, z, -excessOf(z, x, alpha, beta)), alpha / scaledFactorial(alpha), x, log);
}

export function invgammaTail(x: number, alpha: number, beta: number, upper: boolean, log: boolean): number {
  if (!(isPositive(alpha) && isPositive(beta) && x === x)) return NaN;
  const z = beta / x;
  if (!isPositive(x) || z === Infinity) return certain(x === Infinity, upper, log);
  if (z < TINY) setFarGammaTail(lnRatio(beta, x), alpha);
  else setGammaTail(z, alpha, excessOf(z, x, alpha, beta));
  return readTail(!upper, log);
}

export function invgammaQuantile(p: number, alpha: number, beta: number, upper: boolean): number {
  if (!(isPositive(alpha) && isPositive(beta) && isProbability(p))) return NaN;
  if (p === 0 || p === 1) return endOf(p, upper, 0, Infinity);
  const root = gammaRoot(p, alpha, 1, !upper);
  return root > TINY ? beta / root : 1 / gammaRoot(p, alpha, beta, !upper);
}

export const invgammaMean = (alpha: number, beta: number): number => (alpha > 1 && beta > 0 ? beta / (alpha - 1) : NaN);
export const invgammaMode = (alpha: number, beta: number): number => (alpha > 0 && beta > 0 ? beta / (alpha + 1) : NaN);
export const invgammaVariance = (alpha: number, beta: number): number =>
  alpha > 2 && beta > 0 ? (beta * beta) / ((alpha - 1) * (alpha - 1) * (alpha - 2)) : NaN;
export const invgammaStdev = (alpha: number, beta: number): number =>
  alpha > 2 && beta > 0 ? beta / ((alpha - 1) * Math.sqrt(alpha - 2)) : NaN;
export const invgammaSkewness = (alpha: number, beta: number): number =>
  alpha > 3 && beta > 0 ? (4 * Math.sqrt(alpha - 2)) / (alpha - 3) : NaN;
export const invgammaKurtosis = (alpha: number, beta: number): number =>
  alpha > 4 && beta > 0 ? (30 * alpha - 66) / ((alpha - 3) * (alpha - 4)) : NaN;
export const invgammaEntropy = (alpha: number, beta: number): number =>
  alpha > 0 && beta > 0 ? shapeEntropy(alpha, -1) + Math.log(beta) : NaN;

export default {
  title: 'the inverse gamma distribution',
  parameters: ['alpha', 'beta'],
  domain: 'The shape `alpha` and the scale `beta` are positive and finite.',
  members: {
    pdf: invgammaDensity,
    logpdf: invgammaDensity,
    cdf: invgammaTail,
    quantile: invgammaQuantile,
    mean: invgammaMean,
    mode: invgammaMode,
    variance: invgammaVariance,
    stdev: invgammaStdev,
    skewness: invgammaSkewness,
    kurtosis: invgammaKurtosis,
    entropy: invgammaEntropy,
  },
  ctor: { name: 'InvGamma', requirements: ['positive', 'positive'], defaults: [1, 1] },
  notes: {
    mean: 'It is NaN unless `alpha` is above 1.',
    variance: 'It is NaN unless `alpha` is above 2.',
    stdev: 'It is NaN unless `alpha` is above 2.',
    skewness: 'It is NaN unless `alpha` is above 3.',
    kurtosis: 'It is NaN unless `alpha` is above 4.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [5, 2],
    support: [0, Infinity],
    invalid: [[0, 1], [1, 0]],
    densities: [[0, 1, 1, 0]],
  },
} satisfies Definition;
