import { rangeError } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import {
  checkMode,
  checkOrder,
  checkShape,
  type Mode,
  type Order,
  resolveIndex,
  type Shape,
  sizeOf,
} from '@numlet/base-ndarray';
import { accessorsOf, type Collection, checkCollection } from '@numlet/base-strided';

export interface Options {
  /** What an index out of range does. */
  mode?: Mode;
  order?: Order;
}

function main(shape: Shape, index: number, options?: Options): number[] {
  const subscripts = checkShape('ind2sub', 'shape', shape, Number.MAX_SAFE_INTEGER);
  readOptions('ind2sub', options, ['mode', 'order']);
  const mode = checkMode('ind2sub', 'mode', options?.mode ?? 'throw');
  const rowMajor = checkOrder('ind2sub', options?.order ?? 'row-major') === 'row-major';
  let rest = resolveIndex('ind2sub', 'index', index, sizeOf(subscripts), mode);
  for (let k = 0; k < subscripts.length; k++) {
    const d = rowMajor ? subscripts.length - 1 - k : k;
    const length = subscripts[d];
    subscripts[d] = rest % length;
    rest = (rest - subscripts[d]) / length;
  }
  return subscripts;
}

/** Writes the subscripts to `out`, and returns it. A plain array grows to take them. */
function assign<Out extends Collection<number>>(shape: Shape, index: number, out: Out): Out;
function assign<Out extends Collection<number>>(shape: Shape, index: number, options: Options, out: Out): Out;
function assign(shape: Shape, index: number, ...rest: unknown[]): Collection<number> {
  const out = rest.pop() as Collection<number>;
  checkCollection('ind2sub', 'out', out);
  const subscripts = main(shape, index, rest[0] as Options | undefined);
  if (out.length < subscripts.length && !Array.isArray(out)) {
    throw rangeError('ind2sub', 'the length of out', `at least ${subscripts.length}`, out.length);
  }
  const target = accessorsOf(out);
  for (let d = 0; d < subscripts.length; d++) target.set(subscripts[d], d);
  return out;
}

/** The subscripts of the element at a position, counted in row-major order unless the options say otherwise. */
const ind2sub = /* @__PURE__ */ Object.assign(main, { assign });

export { ind2sub as default, ind2sub };
