// By inversion: each value is the quantile of one uniform draw.
import type { Distribution, Engine } from '@numlet/base-random';
import { withPositive } from './parameters.js';
import { ln, lnOfNormal, scaledExp } from './portable.js';

export const EXPONENTIAL: Distribution = /* @__PURE__ */ withPositive('exponential', 'lambda');
export const WEIBULL: Distribution = /* @__PURE__ */ withPositive('weibull', 'k', 'lambda');

export function standardExponential(engine: Engine): number {
  // Negating would give -0 for a draw of 0.
  return 0 - lnOfNormal(1 - engine.unit());
}

export function drawExponential(engine: Engine, lambda: number): number {
  return lambda > 0 ? standardExponential(engine) / lambda : NaN;
}

export function drawWeibull(engine: Engine, k: number, lambda: number): number {
  if (!(k > 0 && lambda > 0)) return NaN;
  const x = standardExponential(engine);
  // The exponential and Rayleigh's distribution are common, and need no power.
  return k === 1 ? lambda * x : k === 2 ? lambda * Math.sqrt(x) : scaledExp(lambda, ln(x) / k);
}
