// The number of failures before the first success, or before the rth.
import { rangeError, typeError } from '@numlet/base-check';
import type { Distribution, Engine } from '@numlet/base-random';
import { greatestCount } from './counts.js';
import { drawGamma } from './gamma.js';
import { checkPositive, checkProbability } from './parameters.js';
import { drawPoisson } from './poisson.js';
import { log1p } from './portable.js';
import { positiveExponential } from './units.js';

export const GEOMETRIC: Distribution = {
  routine: 'geometric',
  parameters: ['p'],
  check: (p) => checkProbability('geometric', 'p', p),
};

export const NEGATIVE_BINOMIAL: Distribution = {
  routine: 'negativeBinomial',
  parameters: ['r', 'p'],
  check(r, p) {
    checkPositive('negativeBinomial', 'r', r);
    if (!(p > 0 && p < 1)) throw (p === p ? rangeError : typeError)('negativeBinomial', 'p', 'above 0 and below 1', p);
  },
};

/** The whole trials in an exponential wait. Negating the logarithm would give -0 for a p of -0. */
function trialsIn(wait: number, p: number): number {
  return p < 1 ? Math.floor(wait / (0 - log1p(-p))) : 0;
}

export function geometricSupport(p: number): readonly [number, number] {
  return [0, trialsIn(38, p)];
}

export function drawGeometric(engine: Engine, p: number): number {
  return p >= 0 && p <= 1 ? trialsIn(positiveExponential(engine), p) : NaN;
}

/** A normal draw is below 8.3, which keeps a gamma draw of rate 1 below r + 10 sqrt(r) + 60. */
export function negativeBinomialSupport(r: number, p: number): readonly [number, number] {
  return [0, greatestCount(((r + 10 * Math.sqrt(r) + 60) * (1 - p)) / p)];
}

/** A Poisson draw whose mean is a gamma draw. */
export function drawNegativeBinomial(engine: Engine, r: number, p: number): number {
  return r > 0 && p > 0 && p < 1 ? drawPoisson(engine, drawGamma(engine, r, p / (1 - p))) : NaN;
}
