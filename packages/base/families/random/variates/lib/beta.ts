// A draw is X / (X + Y), and is found from the odds Y / X, which exist even where both underflow.
import type { Distribution, Engine } from '@numlet/base-random';
import { checkProgress } from '@numlet/base-random/internal';
import { standardExponential } from './exponential.js';
import { raised } from './gamma.js';
import { withPositive } from './parameters.js';
import { exp, lnOfNormal, scaledExp } from './portable.js';

export const BETA: Distribution = /* @__PURE__ */ withPositive('beta', 'alpha', 'beta');

function fromOdds(odds: number): number {
  // Just below 1 the numbers lie twice as close as the sums 1 + odds do.
  return odds < 1e-8 ? 1 - odds * (1 - odds) : 1 / (1 + odds);
}

/** For odds of ratio e^power, which may be out of range. */
function fromFarOdds(ratio: number, power: number): number {
  const odds = scaledExp(ratio, power);
  return odds < Infinity ? fromOdds(odds) : scaledExp(1 / ratio, -power);
}

/** u^(1 / shape). A half is Jeffreys's prior, and common. */
function root(u: number, shape: number): number {
  return shape === 0.5 ? u * u : exp(lnOfNormal(u) / shape);
}

/** Jöhnk's method (1964), for two shapes below 1, at which it accepts more than half of its trials. */
function byPowers(engine: Engine, alpha: number, beta: number): number {
  for (let rejections = 0; ; checkProgress(++rejections)) {
    const u = 1 - engine.unit();
    const v = 1 - engine.unit();
    const x = root(u, alpha);
    const y = root(v, beta);
    if (x + y > 1) continue;
    if (x > 1e-300 && y > 1e-300) return fromOdds(y / x);
    // In units of the lesser shape, so that two infinities never meet.
    const least = Math.min(alpha, beta);
    return fromFarOdds(1, (lnOfNormal(v) * (least / beta) - lnOfNormal(u) * (least / alpha)) / least);
  }
}

export function drawBeta(engine: Engine, alpha: number, beta: number): number {
  if (!(alpha > 0 && beta > 0)) return NaN;
  if (alpha < 1 && beta < 1) return byPowers(engine, alpha, beta);
  const x = raised(engine, alpha);
  const ratio = raised(engine, beta) / x;
  if (alpha >= 1 && beta >= 1) return fromOdds(ratio);
  return fromFarOdds(ratio, standardExponential(engine) / (alpha < 1 ? alpha : -beta));
}
