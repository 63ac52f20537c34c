import { checkFunction } from '@numlet/base-check';
import {
  type AccessorArray,
  accessorsOf,
  checkVector,
  type ElementOf,
  type IndexedArray,
  isAccessorArray,
  lengthOf,
} from '@numlet/base-strided';

export type Filler<X, This> = (this: This, value: ElementOf<X>, count: number, index: number, x: X) => ElementOf<X>;

/** Like the main form, with an offset after the stride. */
export function ndarray<X extends IndexedArray<unknown> | AccessorArray<unknown>, This = undefined>(
  N: number,
  x: X,
  strideX: number,
  offsetX: number,
  callback: Filler<X, This>,
  thisArg?: This,
): X {
  checkVector('gfillBy', 'x', lengthOf('gfillBy', 'x', x), N, strideX, offsetX);
  checkFunction('gfillBy', 'callback', callback);
  // V8 inlines a plain call, but not one through `call`.
  const next = (thisArg === undefined ? callback : callback.bind(thisArg)) as Filler<X, void>;
  if (isAccessorArray(x)) {
    const target = accessorsOf<unknown>(x);
    for (let i = 0, ix = offsetX; i < N; i++, ix += strideX)
      target.set(next(target.get(ix) as ElementOf<X>, i, ix, x), ix);
  } else {
    const values = x as IndexedArray<ElementOf<X>>;
    for (let i = 0, ix = offsetX - strideX; i < N; i++) values[(ix += strideX)] = next(values[ix], i, ix, x);
  }
  return x;
}
