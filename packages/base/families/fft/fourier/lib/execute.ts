import { addon } from './addon.js';
import { forward, inverse } from './complex.js';
import { gather, inputExtent, outputExtent, scatter } from './lanes.js';
import { realForward, realInverse } from './real.js';
import type { Kind, Lanes, Plan } from './types.js';

/** In the order of the kinds. */
const TRANSFORMS = [forward, inverse, realForward, realInverse];

/** Work arrays of up to this many floats are kept for the next call. */
const KEPT_FLOATS = 2 ** 18;

let kept: Float64Array[] = [];

function workArrays(floats: number): Float64Array[] {
  if (kept[0]?.length >= floats) return kept;
  const arrays = [new Float64Array(floats), new Float64Array(floats)];
  if (floats <= KEPT_FLOATS) kept = arrays;
  return arrays;
}

/** Transforms `count` lanes of x into those of y, which must lie apart from them. */
export function execute(kind: Kind, plan: Plan, count: number, x: Lanes, y: Lanes): void {
  const { n, size, table } = plan;
  // biome-ignore format: the operands, side by side
  const done = addon.pick(count * size * (32 - Math.clz32(size)))?.transform(
    kind, n, count,
    table.length, table, 1, 0,
    x.data, x.stride1, x.stride2, x.offset,
    y.data, y.stride1, y.stride2, y.offset,
  );
  if (done) return;
  const [a, b] = workArrays(2 * size + 2);
  const input = inputExtent(kind, n);
  const output = outputExtent(kind, n);
  for (let i = 0; i < count; i++) {
    gather(input, x, i, a, 0);
    scatter(output, y, i, TRANSFORMS[kind](plan, a, b), 0);
  }
}
