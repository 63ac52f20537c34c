import { type Mistakes, readOptions } from '@numlet/base-input';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { allocateRaw, isNDArrayLike, View, wrap } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOfKinds, KINDS, valuesIn } from '@numlet/base-operands';
import { addon, isUntyped, keysOf, type Like, type Ordered, sortView } from '@numlet/base-order';
import { copyInto } from '@numlet/base-traverse';

const MISTAKES: Mistakes = [
  [/^(axis|dims?|equalnan|(return)?(counts|index|inverse))$/, 'it gives only the distinct values of the whole array'],
];

/** Moves the last of each run of equal keys to the front, and counts them. So 0 stands for both zeros. */
function compact(n: number, values: unknown[], keys: ArrayLike<number>): number {
  let count = 0;
  for (let i = 0; i < n; i++) {
    if (i === n - 1 || (keys[i] !== keys[i + 1] && !Number.isNaN(keys[i]))) values[count++] = values[i];
  }
  return count;
}

function unique<X extends ArrayInput>(x: Ordered<X>): Like<X>;
function unique(x: unknown, options?: object): unknown {
  const view = valuesIn('unique', arrayOfKinds('unique', 'x', x, KINDS.real));
  if (typeof options === 'object' && options) readOptions('unique', options, [], MISTAKES);
  const copy = allocateRaw('unique', isUntyped(view) ? 'generic' : 'float64', view.shape, view.order);
  copyInto(copy, view);
  const flat = new View(copy, [view.size], [1], 0);
  sortView('unique', flat, { dims: 1, order: 1 });
  const count = compact(view.size, flat.data as unknown[], keysOf('unique', 'x', flat, true).data as number[]);
  const out = allocateRaw('unique', view.dtype, [count]);
  copyInto(out, new View(copy, [count], [1], 0));
  return isNDArrayLike(x) || view.shape.length > 1 ? wrap(out) : out.data;
}

/** The distinct values of an array, in increasing order. */
const routine: typeof unique & Accelerated = /* @__PURE__ */ accelerated(unique, {}, addon);

export { routine as default, routine as unique };
