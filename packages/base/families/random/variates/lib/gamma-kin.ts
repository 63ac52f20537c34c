// The distributions that are made of gamma draws. At a shape below 1 such a draw has a factor e^(-E / shape), which
// may underflow where its root or a ratio does not. So the exponents are joined first, and applied last.
import { typeError } from '@numlet/base-check';
import { type Distribution, drawNormal, type Engine } from '@numlet/base-random';
import { drawExponential, standardExponential } from './exponential.js';
import { drawGamma, raised, shapeOf } from './gamma.js';
import { checkPositive, withPositive } from './parameters.js';
import { exp, ln, scaledExp } from './portable.js';

export const BETAPRIME: Distribution = /* @__PURE__ */ withPositive('betaprime', 'alpha', 'beta');
export const CHI: Distribution = /* @__PURE__ */ withPositive('chi', 'k');
export const F: Distribution = /* @__PURE__ */ withPositive('f', 'd1', 'd2');
export const INVGAMMA: Distribution = /* @__PURE__ */ withPositive('invgamma', 'alpha', 'beta');
export const T: Distribution = /* @__PURE__ */ withPositive('t', 'v');

export const ERLANG: Distribution = {
  routine: 'erlang',
  parameters: ['k', 'lambda'],
  check(k, lambda) {
    if (!(Number.isInteger(k) && k > 0)) throw typeError('erlang', 'k', 'a positive integer', k);
    checkPositive('erlang', 'lambda', lambda);
  },
};

export function drawErlang(engine: Engine, k: number, lambda: number): number {
  if (k === 1) return drawExponential(engine, lambda);
  return Number.isInteger(k) ? drawGamma(engine, k, lambda) : NaN;
}

export function drawChi(engine: Engine, k: number): number {
  if (!(k > 0)) return NaN;
  const x = Math.SQRT2 * Math.sqrt(raised(engine, k / 2));
  return k >= 2 ? x : scaledExp(x, -standardExponential(engine) / k);
}

export function drawInvgamma(engine: Engine, alpha: number, beta: number): number {
  if (!(alpha > 0 && beta > 0)) return NaN;
  const x = raised(engine, alpha);
  if (alpha >= 1) return beta / x;
  const power = standardExponential(engine) / alpha;
  return power < 600 ? beta * (exp(power) / x) : exp(power + ln(beta) - ln(x));
}

/** The exponent for the ratio of two draws. It is found in units of the lesser shape, so that two infinities never meet. */
function powerOfRatio(engine: Engine, above: number, below: number): number {
  const least = Math.min(above, below);
  const down = above < 1 ? standardExponential(engine) * (least / above) : 0;
  const up = below < 1 ? standardExponential(engine) * (least / below) : 0;
  return (up - down) / least;
}

export function drawBetaprime(engine: Engine, alpha: number, beta: number): number {
  if (!(alpha > 0 && beta > 0)) return NaN;
  const ratio = raised(engine, alpha) / raised(engine, beta);
  return alpha >= 1 && beta >= 1 ? ratio : scaledExp(ratio, powerOfRatio(engine, alpha, beta));
}

/** `raised` over its shape, if that is at least 1. The limit is 1. */
function relative(engine: Engine, shape: number): number {
  return shape < Infinity ? raised(engine, shape) / Math.max(shape, 1) : 1;
}

export function drawF(engine: Engine, d1: number, d2: number): number {
  if (!(d1 > 0 && d2 > 0)) return NaN;
  const above = shapeOf(d1);
  const below = shapeOf(d2);
  const ratio = relative(engine, above) / relative(engine, below);
  if (above >= 1 && below >= 1) return ratio;
  const shapes = (below < 1 ? ln(below) : 0) - (above < 1 ? ln(above) : 0);
  return scaledExp(ratio, powerOfRatio(engine, above, below) + shapes);
}

export function drawT(engine: Engine, v: number): number {
  if (!(v > 0)) return NaN;
  const x = drawNormal(engine, 0, 1) / Math.sqrt(relative(engine, v / 2));
  if (v >= 2) return x;
  return Math.sign(x) * scaledExp(Math.abs(x) * Math.SQRT1_2 * Math.sqrt(v), standardExponential(engine) / v);
}
