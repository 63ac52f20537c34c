// The distributions that are symmetric about a location.
import type { Distribution, Engine } from '@numlet/base-random';
import { withLocation } from './parameters.js';
import { lnOfNormal, sinPi } from './portable.js';
import { centred } from './units.js';

export const CAUCHY: Distribution = /* @__PURE__ */ withLocation('cauchy', 'x0', 'gamma');
export const COSINE: Distribution = /* @__PURE__ */ withLocation('cosine', 'mu', 's');
export const LAPLACE: Distribution = /* @__PURE__ */ withLocation('laplace', 'mu', 'b');
export const LOGISTIC: Distribution = /* @__PURE__ */ withLocation('logistic', 'mu', 's');

/** The cosine in the tangent is the sine of the tail, which keeps its digits next to a pole. */
export function drawCauchy(engine: Engine, x0: number, gamma: number): number {
  if (!(gamma > 0 && x0 === x0)) return NaN;
  const q = centred(engine);
  return x0 + gamma * (sinPi(q) / sinPi(0.5 - Math.abs(q)));
}

/** The densities at q and at 1 - q add up to 1. So a draw from the middle half is either kept or mirrored. */
export function drawCosine(engine: Engine, mu: number, s: number): number {
  if (!(s > 0 && mu === mu)) return NaN;
  const q = centred(engine);
  const sine = sinPi(q / 2);
  return mu + s * (engine.unit() < sine * sine ? Math.sign(q) - q : q);
}

export function drawLaplace(engine: Engine, mu: number, b: number): number {
  if (!(b > 0 && mu === mu)) return NaN;
  const q = centred(engine);
  return mu - b * (Math.sign(q) * lnOfNormal(1 - 2 * Math.abs(q)));
}

export function drawLogistic(engine: Engine, mu: number, s: number): number {
  if (!(s > 0 && mu === mu)) return NaN;
  const q = centred(engine);
  return mu + s * lnOfNormal((0.5 + q) / (0.5 - q));
}
