import { type Distribution, drawNormal, type Engine } from '@numlet/base-random';
import { withLocation } from './parameters.js';
import { exp } from './portable.js';

export const LOGNORMAL: Distribution = /* @__PURE__ */ withLocation('lognormal', 'mu', 'sigma');

export function drawLognormal(engine: Engine, mu: number, sigma: number): number {
  return exp(drawNormal(engine, mu, sigma));
}
