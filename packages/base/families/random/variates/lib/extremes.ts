// The distributions with one long tail. All but Lévy's are a function of one exponential draw.
import { type Distribution, drawNormal, type Engine } from '@numlet/base-random';
import { checkLocation, checkPositive, withLocation, withPositive } from './parameters.js';
import { lnOfNormal, scaledExp } from './portable.js';
import { simpleRoot } from './roots.js';
import { positiveExponential, positiveUnit } from './units.js';

export const GUMBEL: Distribution = /* @__PURE__ */ withLocation('gumbel', 'mu', 'beta');
export const LEVY: Distribution = /* @__PURE__ */ withLocation('levy', 'mu', 'c');
export const PARETO1: Distribution = /* @__PURE__ */ withPositive('pareto1', 'alpha', 'beta');
export const RAYLEIGH: Distribution = /* @__PURE__ */ withPositive('rayleigh', 'sigma');

export const FRECHET: Distribution = {
  routine: 'frechet',
  parameters: ['alpha', 's', 'm'],
  check(alpha, s, m) {
    checkPositive('frechet', 'alpha', alpha);
    checkPositive('frechet', 's', s);
    checkLocation('frechet', 'm', m);
  },
};

export function drawFrechet(engine: Engine, alpha: number, s: number, m: number): number {
  if (!(alpha > 0 && s > 0 && m === m)) return NaN;
  const x = positiveExponential(engine);
  // These two shapes are common, and need no power.
  return m + (alpha === 1 ? s / x : alpha === 2 ? s / Math.sqrt(x) : scaledExp(s, -lnOfNormal(x) / alpha));
}

export function drawGumbel(engine: Engine, mu: number, beta: number): number {
  return beta > 0 && mu === mu ? mu - beta * lnOfNormal(positiveExponential(engine)) : NaN;
}

export function drawLevy(engine: Engine, mu: number, c: number): number {
  if (!(c > 0 && mu === mu)) return NaN;
  const z = drawNormal(engine, 0, 1);
  return mu + c / (z * z);
}

export function drawPareto1(engine: Engine, alpha: number, beta: number): number {
  if (!(alpha > 0 && beta > 0)) return NaN;
  const u = positiveUnit(engine);
  const root = simpleRoot(u, alpha);
  return root === root ? beta / root : scaledExp(beta, -lnOfNormal(u) / alpha);
}

export function drawRayleigh(engine: Engine, sigma: number): number {
  return sigma > 0 ? sigma * Math.sqrt(2 * positiveExponential(engine)) : NaN;
}
