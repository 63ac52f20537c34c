import {
  betaOdds,
  certain,
  HUGE,
  isFarOdds,
  lnFarOdds,
  productError,
  readTail,
  setBetaPrefix,
  setBetaTail,
  TINY,
  tail,
} from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { type BetaSetter, setFarOddsTail } from '../odds.js';
import { density, endOf, isPositive, isProbability, plain } from '../shared.js';

/** The variable is the odds of a beta one. */
function setOddsTail(odds: number, a: number, b: number, set: BetaSetter): void {
  if (a + b === Infinity) {
    // The distribution is far narrower than an ulp, and stays so.
    setOddsTail(odds, a / 2, b / 2, set);
  } else if (odds > TINY && odds < HUGE) {
    const y = 1 / (1 + odds);
    const product = b * odds;
    set(odds * y, y, a, b, product < HUGE ? y * (a - product - productError(b, odds)) : a * y - b * (odds * y));
  } else {
    setFarOddsTail(Math.log(odds), a, b);
  }
}

export function betaprimeDensity(x: number, alpha: number, beta: number, log: boolean): number {
  if (!(isPositive(alpha) && isPositive(beta) && x === x)) return NaN;
  if (!isPositive(x)) return plain(0, log);
  setOddsTail(x, alpha, beta, setBetaPrefix);
  return density(tail.exponent, tail.prefix, x, log);
}

export function betaprimeTail(x: number, alpha: number, beta: number, upper: boolean, log: boolean): number {
  if (!(isPositive(alpha) && isPositive(beta) && x === x)) return NaN;
  if (!isPositive(x)) return certain(x > 0, upper, log);
  setOddsTail(x, alpha, beta, setBetaTail);
  return readTail(upper, log);
}

export function betaprimeQuantile(p: number, alpha: number, beta: number, upper: boolean): number {
  if (!(isPositive(alpha) && isPositive(beta) && isProbability(p))) return NaN;
  if (p === 0 || p === 1) return endOf(p, upper, 0, Infinity);
  const odds = betaOdds(p, alpha, beta, upper);
  return isFarOdds(odds) ? Math.exp(lnFarOdds(odds, p, alpha, beta, upper)) : odds;
}

export const betaprimeMean = (alpha: number, beta: number): number =>
  alpha > 0 && beta > 1 ? alpha / (beta - 1) : NaN;
export const betaprimeMode = (alpha: number, beta: number): number =>
  alpha > 0 && beta > 0 ? (alpha < 1 ? 0 : (alpha - 1) / (beta + 1)) : NaN;
export const betaprimeVariance = (alpha: number, beta: number): number =>
  alpha > 0 && beta > 2 ? (alpha * (alpha + (beta - 1))) / ((beta - 2) * (beta - 1) * (beta - 1)) : NaN;
export const betaprimeStdev = (alpha: number, beta: number): number => Math.sqrt(betaprimeVariance(alpha, beta));

export function betaprimeSkewness(alpha: number, beta: number): number {
  if (!(alpha > 0 && beta > 3)) return NaN;
  return ((2 * (2 * alpha + beta - 1)) / (beta - 3)) * Math.sqrt((beta - 2) / (alpha * (alpha + beta - 1)));
}

export function betaprimeKurtosis(alpha: number, beta: number): number {
  if (!(alpha > 0 && beta > 4)) return NaN;
  const product = alpha * (alpha + beta - 1);
  return (6 * (product * (5 * beta - 11) + (beta - 1) * (beta - 1) * (beta - 2))) / (product * (beta - 3) * (beta - 4));
}

export default {
  title: 'the beta prime distribution',
  parameters: ['alpha', 'beta'],
  domain: 'The shapes `alpha` and `beta` are positive and finite.',
  members: {
    pdf: betaprimeDensity,
    logpdf: betaprimeDensity,
    cdf: betaprimeTail,
    logcdf: betaprimeTail,
    quantile: betaprimeQuantile,
    mean: betaprimeMean,
    mode: betaprimeMode,
    variance: betaprimeVariance,
    stdev: betaprimeStdev,
    skewness: betaprimeSkewness,
    kurtosis: betaprimeKurtosis,
  },
  ctor: { name: 'BetaPrime', requirements: ['positive', 'positive'], defaults: [1, 1] },
  notes: {
    mean: 'It is NaN unless `beta` is above 1.',
    variance: 'It is NaN unless `beta` is above 2.',
    stdev: 'It is NaN unless `beta` is above 2.',
    skewness: 'It is NaN unless `beta` is above 3.',
    kurtosis: 'It is NaN unless `beta` is above 4.',
  },
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 6],
    support: [0, Infinity],
    invalid: [[0, 1], [1, 0]],
    densities: [[0, 0.5, 1, 0]],
  },
} satisfies Definition;
