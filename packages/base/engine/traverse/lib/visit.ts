import { read, type View, write } from '@numlet/base-ndarray';

export type Visitor = (this: unknown, value: never, subscripts: number[], array: never) => unknown;

/**
 * Stores what a callback makes of each element of `x` in `out`, in x's order. Nothing is merged or buffered, as the
 * callback gets subscripts, and may read what it has already written.
 */
export function visit(out: View, x: View, callback: Visitor, thisArg: unknown, array: unknown): void {
  const { shape, size } = x;
  const rank = shape.length;
  const rowMajor = x.order === 'row-major';
  const subscripts = shape.map(() => 0);
  const from = x.storage === 'float64' ? x.data : undefined;
  const to = out.storage === 'float64' ? out.data : undefined;
  for (let count = 0, ix = x.offset, iy = out.offset; count < size; count++) {
    // A loop is quicker than slice for so few numbers.
    const copy = new Array<number>(rank);
    for (let d = 0; d < rank; d++) copy[d] = subscripts[d];
    const value = callback.call(thisArg, (from ? from[ix] : read(x, ix)) as never, copy, array as never);
    if (to && typeof value === 'number') to[iy] = value;
    else write(out, iy, value);
    for (let k = 0; k < rank; k++) {
      const d = rowMajor ? rank - 1 - k : k;
      const step = subscripts[d] + 1 < shape[d] ? 1 : 1 - shape[d];
      subscripts[d] += step;
      ix += step * x.strides[d];
      iy += step * out.strides[d];
      if (step > 0) break;
    }
  }
}
