// Marsaglia and Tsang, "A simple method for generating gamma variables", 2000. A shape below 1 is raised by 1, and the
// draw is then multiplied by e^(-E / shape) for an exponential E. That factor often underflows, so it is applied last.
import { type Distribution, drawNormal, type Engine } from '@numlet/base-random';
import { checkProgress } from '@numlet/base-random/internal';
import { standardExponential } from './exponential.js';
import { withPositive } from './parameters.js';
import { exp, ln, log1p } from './portable.js';

export const GAMMA: Distribution = /* @__PURE__ */ withPositive('gamma', 'alpha', 'beta');
export const CHISQUARE: Distribution = /* @__PURE__ */ withPositive('chisquare', 'k');

/** The paper's test, with the terms that cancel taken out. */
function accepts(u: number, d: number, w: number): boolean {
  return ln(u) < 3 * d * (log1p(w) - w * (1 - w * (1 / 2 - w / 3)));
}

/** A draw of rate 1, whose shape is raised by 1 if it is below 1. */
export function raised(engine: Engine, shape: number): number {
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
  const c = 1 / (3 * Math.sqrt(d));
  for (let rejections = 0; ; checkProgress(++rejections)) {
    const z = drawNormal(engine, 0, 1);
    const u = engine.unit();
    const root = 1 + c * z;
    // The series of the test bounds the chance of rejection by z^4 / (108 d (1 - c |z|)), which falls with the shape.
    const isSure = z * z * (z * z) < 108 * d * (1 - u) * (1 - c * Math.abs(z));
    if (isSure || (root > 0 && accepts(u, d, c * z))) return d * (root * root * root);
  }
}

export function drawGamma(engine: Engine, alpha: number, beta: number): number {
  if (!(alpha > 0 && beta > 0)) return NaN;
  const x = raised(engine, alpha);
  if (alpha >= 1) return x / beta;
  const power = -standardExponential(engine) / alpha;
  return power > -600 ? (x * exp(power)) / beta : exp(power + ln(x) - ln(beta));
}

/** The shape for k degrees of freedom. Half of the least number would be 0. */
export function shapeOf(k: number): number {
  return k === Number.MIN_VALUE ? k : k / 2;
}

export function drawChisquare(engine: Engine, k: number): number {
  return drawGamma(engine, shapeOf(k), 0.5);
}
