import { convert, overlaps } from '@numlet/base-blocks';
import { allocateRaw, type DType, type Order, type View } from '@numlet/base-ndarray';
import { type Block, elementwise, operand, traverse } from '@numlet/base-traverse';
import { addon } from './addon.js';
import { bitsOf, ELEMENTS } from './elements.js';

/** A transposed copy takes this many columns at a time, whose cache lines then last from one row to the next. */
const STRIP = 128;

function copyByKernel(M: number, N: number, y: Block, x: Block): boolean {
  // One run is a call of `set`, which only threads can beat.
  const work = M === 1 && y.stride2 === 1 && x.stride2 === 1 ? N / 512 : M * N;
  const kernels = y.storage === x.storage && addon.pick(work);
  const to = kernels && bitsOf(y);
  const from = to && bitsOf(x);
  if (!from) return false;
  // biome-ignore format: the two operands, side by side
  return kernels.copy(
    ELEMENTS[x.storage] as number, M, N,
    to, y.stride1, y.stride2, y.offset,
    from, x.stride1, x.stride2, x.offset,
  );
}

function copyBlock(M: number, N: number, y: Block, x: Block): void {
  if (!copyByKernel(M, N, y, x)) convert(M, N, y, x);
}

function rowsFrom({ storage, data, stride1, stride2, offset }: Block, i: number): Block {
  return { storage, data, stride1, stride2, offset: offset + i * stride1 };
}

/** The same, where `y` runs along i, and `x` along j. */
function copyCrossed(M: number, N: number, y: Block, x: Block): void {
  if (copyByKernel(M, N, y, x)) return;
  for (let i = 0; i < M; i += STRIP) convert(Math.min(STRIP, M - i), N, rowsFrom(y, i), rowsFrom(x, i));
}

/** The dimension along which the elements lie closest, or -1 if they do not move along any. */
export function fastestDim({ shape, strides }: View): number {
  let fastest = -1;
  for (let d = 0, least = Infinity; d < shape.length; d++) {
    const distance = Math.abs(strides[d]);
    if (shape[d] > 1 && distance > 0 && distance < least) {
      fastest = d;
      least = distance;
    }
  }
  return fastest;
}

/** Like `copyInto`, with kernels, and in tiles where the two are laid out differently. */
export function copyView(out: View, view: View): void {
  const y = operand(out, out.storage);
  const x = operand(view, view.storage);
  const along = out.size > 1024 ? fastestDim(view) : -1;
  if (along < 0 || along === fastestDim(out) || view.shape[along] * out.shape[fastestDim(out)] < 256) {
    elementwise(copyBlock, y, x);
    return;
  }
  // With lanes along the input's fastest dimension, a block has the output's as its other side.
  traverse(
    1 << along,
    [y, x],
    (lanes) => {
      while (lanes.next()) copyCrossed(lanes.M, lanes.N, y, x);
    },
    { wide: true },
  );
}

/** A contiguous temporary with the view's elements. */
export function copyOf(routine: string, view: View, dtype: DType = view.dtype, order: Order = view.order): View {
  const copy = allocateRaw(routine, dtype, view.shape, order);
  copyView(copy, view);
  return copy;
}

/** The view, or a copy of it if writing `out` could change it. */
export function apartFrom(routine: string, view: View, out: View): View {
  return overlaps(view, out, false) ? copyOf(routine, view) : view;
}

/** Whether the elements lie side by side in that order. */
export function isPacked({ shape, strides }: View, order: Order): boolean {
  for (let k = 0, step = 1; k < shape.length; k++) {
    const d = order === 'row-major' ? shape.length - 1 - k : k;
    if (shape[d] > 1 && strides[d] !== step) return false;
    step *= shape[d];
  }
  return true;
}

/** The view if it is stored as `dtype` and packed in row-major order, and else a copy that is. */
export function packedAs(routine: string, view: View, dtype: DType): View {
  return view.storage === dtype && isPacked(view, 'row-major') ? view : copyOf(routine, view, dtype, 'row-major');
}
