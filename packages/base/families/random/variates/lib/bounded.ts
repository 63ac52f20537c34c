// The distributions on an interval, by inversion. A value is measured from the nearer end, and so keeps its digits there.
import { rangeError } from '@numlet/base-check';
import type { Distribution, Engine } from '@numlet/base-random';
import { checkLocation, withPositive } from './parameters.js';
import { exp, expm1OfSmall, ln, lnOfNormal, log1p, sinPi } from './portable.js';
import { simpleRest, simpleRoot } from './roots.js';

export const KUMARASWAMY: Distribution = /* @__PURE__ */ withPositive('kumaraswamy', 'a', 'b');

export const ARCSINE: Distribution = {
  routine: 'arcsine',
  parameters: ['a', 'b'],
  check(a, b) {
    checkLocation('arcsine', 'a', a);
    checkLocation('arcsine', 'b', b);
    if (a >= b) throw rangeError('arcsine', 'b', `above a=${a}`, b);
  },
};

export const TRIANGULAR: Distribution = {
  routine: 'triangular',
  parameters: ['a', 'b', 'c'],
  check(a, b, c) {
    checkLocation('triangular', 'a', a);
    checkLocation('triangular', 'b', b);
    checkLocation('triangular', 'c', c);
    if (!(a <= c && c <= b)) throw rangeError('triangular', 'c', `from a=${a} to b=${b}`, c);
  },
};

/** The point at a share of the way from one end to the other, also where their distance overflows. */
function between(from: number, to: number, share: number): number {
  const distance = to - from;
  return Math.abs(distance) < Infinity ? from + distance * share : from * (1 - share) + to * share;
}

export function drawArcsine(engine: Engine, a: number, b: number): number {
  if (!(a < b)) return NaN;
  const u = engine.unit();
  const sine = sinPi((0.5 - Math.abs(u - 0.5)) / 2);
  return u < 0.5 ? between(a, b, sine * sine) : between(b, a, sine * sine);
}

export function drawTriangular(engine: Engine, a: number, b: number, c: number): number {
  if (!(a <= c && c <= b)) return NaN;
  const u = engine.unit();
  if (a === b) return a;
  const rising = b - a < Infinity ? (c - a) / (b - a) : (c / 2 - a / 2) / (b / 2 - a / 2);
  const x = u < rising ? between(a, b, Math.sqrt(u * rising)) : between(b, a, Math.sqrt((1 - u) * (1 - rising)));
  // Rounding can carry a value past the far end.
  return Math.min(Math.max(x, a), b);
}

/** ln(1 - e^(-x / b)), with no cancellation at either end, and also where the quotient underflows. */
function lnOfRest(x: number, b: number): number {
  const power = x / b;
  if (power > 0.34) return log1p(-exp(-power));
  return power > 1e-300 ? lnOfNormal(-expm1OfSmall(-power)) : ln(x) - ln(b);
}

export function drawKumaraswamy(engine: Engine, a: number, b: number): number {
  if (!(a > 0 && b > 0)) return NaN;
  const u = engine.unit();
  // Rounding can carry the product past 1.
  const simple = Math.min(simpleRoot(simpleRest(u, b), a), 1);
  return simple === simple ? simple : exp(lnOfRest(0 - lnOfNormal(1 - u), b) / a);
}
