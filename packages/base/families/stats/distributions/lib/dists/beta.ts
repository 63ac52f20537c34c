import {
  betaincinv,
  betaln,
  certain,
  incompleteBeta,
  STIRLING_FROM,
  scaledBeta,
  setBetaPrefix,
  shortfallOf,
  TINY,
  tail,
} from '@numlet/base-special';
import type { Definition } from '../definition.js';
import { atOrigin, density, isPositive, plain } from '../shared.js';

export function betaDensity(x: number, a: number, b: number, log: boolean): number {
  if (!(isPositive(a) && isPositive(b) && x === x)) return NaN;
  if (x <= 0 || x >= 1) return x === 0 ? atOrigin(a, b, log) : x === 1 ? atOrigin(b, a, log) : plain(0, log);
  if (a + b === Infinity) {
    setBetaPrefix(x, 1 - x, a / 2, b / 2, shortfallOf(x, a / 2, b / 2));
    return density(2 * tail.exponent, Math.SQRT2 * tail.prefix, x * (1 - x), log);
  }
  const isSmall = Math.max(a, b) < STIRLING_FROM;
  if (isSmall || x < TINY) {
    const exponent = (a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x);
    if (isSmall) return density(exponent, (a / (a + b)) * b, scaledBeta(a, b), log);
    return density(exponent - betaln(a, b), 1, 1, log);
  }
  setBetaPrefix(x, 1 - x, a, b, shortfallOf(x, a, b));
  return density(tail.exponent, tail.prefix, x * (1 - x), log);
}

export function betaTail(x: number, a: number, b: number, upper: boolean, log: boolean): number {
  if (!(isPositive(a) && isPositive(b) && x === x)) return NaN;
  return x <= 0 || x >= 1 ? certain(x > 0, upper, log) : incompleteBeta(x, a, b, upper, log);
}

export function betaQuantile(p: number, a: number, b: number, upper: boolean): number {
  return isPositive(a) && isPositive(b) ? betaincinv(p, a, b, upper) : NaN;
}

export default {
  title: 'the beta distribution',
  parameters: ['alpha', 'beta'],
  domain: 'The shapes `alpha` and `beta` are positive and finite.',
  members: { pdf: betaDensity, cdf: betaTail, quantile: betaQuantile },
  examples: [
    'pdf(0.05, 2, 50); // => ~10.3268',
    'pdf.log(0.9, 2, 50); // => ~-105.088',
    'pdf.factory(2, 50)(0.05); // => ~10.3268',
    'cdf(0.05, 2, 50); // => ~0.730693',
    'cdf.upper(0.9, 2, 50); // => ~4.6e-49',
    'cdf.log(0.9, 2, 50); // => ~-4.6e-49',
    'cdf.factory(2, 50).upper(0.05); // => ~0.269307',
    'quantile(0.975, 2, 50); // => ~0.104475',
    'quantile.upper(1e-9, 2, 50); // => ~0.377656',
    'quantile.factory(2, 50)(0.1); // => ~0.0104763',
  ],
  // biome-ignore format: a list of parameters is not worth a line
  cases: {
    usual: [3, 2],
    support: [0, 1],
    invalid: [[0, 1], [1, 0], [Infinity, 1]],
    densities: [[0, 0.5, 1, Infinity], [0, 1, 3, 3], [1, 3, 1, 3], [1, 1, 2, 0], [0.3, 1, 1, 1]],
  },
} satisfies Definition;
