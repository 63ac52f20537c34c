import type { Distribution, Engine } from '@numlet/base-random';
import { checkProbability } from './parameters.js';

export const BERNOULLI: Distribution = {
  routine: 'bernoulli',
  parameters: ['p'],
  check: (p) => checkProbability('bernoulli', 'p', p),
};

export function drawBernoulli(engine: Engine, p: number): number {
  return p >= 0 && p <= 1 ? +(engine.unit() < p) : NaN;
}
