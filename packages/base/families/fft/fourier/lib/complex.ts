// One complex lane, as in complex.h. Each transform takes its input in `a`, and returns whichever of `a` and `b` ends
// with the result.
import { runPasses } from './passes.js';
import type { Plan } from './types.js';

/** Multiplies `count` elements of x, from index `start` at a stride, by those of the table from `at`. */
// biome-ignore format: the operands, side by side
function multiply(
  count: number, x: Float64Array, start: number, stride: number, table: Float64Array, at: number, y: Float64Array,
): void {
  for (let k = 0, i = 2 * start; k < 2 * count; k += 2, i += 2 * stride) {
    const re = x[i], im = x[i + 1], wr = table[at + k], wi = table[at + k + 1];
    y[k] = re * wr - im * wi;
    y[k + 1] = im * wr + re * wi;
  }
}

function bluestein(plan: Plan, a: Float64Array, b: Float64Array): Float64Array {
  const { points, terms, size, passes, table, chirp, filter } = plan;
  multiply(points, a, 0, 1, table, chirp, a);
  a.fill(0, 2 * points, 2 * size);
  const spectrum = runPasses(passes, table, 0, 1, a, b);
  multiply(size, spectrum, 0, 1, table, filter, spectrum);
  // The passes swap the two buffers, so running them a second time leaves the result in a.
  runPasses(passes, table, 0, 1, spectrum, spectrum === a ? b : a);
  multiply(terms, a, size - 1, -1, table, chirp, b);
  return b;
}

export function forward(plan: Plan, a: Float64Array, b: Float64Array): Float64Array {
  return plan.size > plan.points ? bluestein(plan, a, b) : runPasses(plan.passes, plan.table, 0, 1, a, b);
}

/** Term k of the inverse is term n - k of the forward transform, over n. */
export function inverse(plan: Plan, a: Float64Array, b: Float64Array): Float64Array {
  const y = forward(plan, a, b);
  const scale = 1 / plan.n;
  y[0] *= scale;
  y[1] *= scale;
  for (let low = 2, high = 2 * plan.n - 2; low <= high; low += 2, high -= 2) {
    const re = y[low] * scale;
    const im = y[low + 1] * scale;
    y[low] = y[high] * scale;
    y[low + 1] = y[high + 1] * scale;
    y[high] = re;
    y[high + 1] = im;
  }
  return y;
}
