import { rangeError, typeError } from '@numlet/base-check';
import type { Distribution } from './distribution.js';
import type { Engine } from './engine.js';

export const UNIFORM: Distribution = {
  routine: 'uniform',
  parameters: ['a', 'b'],
  check(a, b) {
    if (a !== a || b !== b) throw typeError('uniform', a !== a ? 'a' : 'b', 'a number', NaN);
    if (a >= b) throw rangeError('uniform', 'b', `above a=${a}`, b);
  },
};

export function drawUniform(engine: Engine, a: number, b: number): number {
  if (!(a < b)) return NaN;
  const u = engine.unit();
  const width = b - a;
  const x = width < Infinity ? a + width * u : a * (1 - u) + b * u;
  // Rounding can reach the excluded end. Then step back by a little more than half the gap between numbers there.
  return x >= b && b < Infinity ? Math.max(a, b - (Math.abs(b) * 1.3e-16 + Number.MIN_VALUE)) : x;
}

/** Rounds a draw to float32, taking the neighbour if the nearest lies outside [a, b) and the neighbour does not. */
export function narrowUniform(x: number, a: number, b: number): number {
  const nearest = Math.fround(x);
  if (nearest >= a && nearest < b) return nearest;
  // Between 0.6 and 1.2 of the gap to the neighbour, and at least the least float32.
  const step = Math.max(Math.abs(nearest) * 7.2e-8, 1.4e-45);
  const neighbour = Math.fround(nearest < a ? nearest + step : nearest - step);
  return neighbour >= a && neighbour < b ? neighbour : nearest;
}
