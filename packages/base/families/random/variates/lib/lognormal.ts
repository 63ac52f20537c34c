import { typeError } from '@numlet/base-check';
import { type Distribution, drawNormal, type Engine } from '@numlet/base-random';
import { checkPositive } from './parameters.js';
import { exp } from './portable.js';

export const LOGNORMAL: Distribution = {
  routine: 'lognormal',
  parameters: ['mu', 'sigma'],
  check(mu, sigma) {
    if (mu !== mu) throw typeError('lognormal', 'mu', 'a number', mu);
    checkPositive('lognormal', 'sigma', sigma);
  },
};

export function drawLognormal(engine: Engine, mu: number, sigma: number): number {
  return exp(drawNormal(engine, mu, sigma));
}
