import type { IndexedArray } from '@numlet/base-strided';

/** The addon of daxpy or saxpy. */
export interface AxpyKernels {
  ndarray: typeof axpy;
}

/** y += alpha x, one element after another. Unrolled, as V8 checks each array once for each pass of a loop. */
export function axpy(
  N: number,
  alpha: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: IndexedArray<number>,
  strideY: number,
  offsetY: number,
): void {
  const a = +alpha;
  let ix = offsetX - strideX;
  let iy = offsetY - strideY;
  let n = N - 8;
  for (; n >= 0; n -= 8) {
    y[(iy += strideY)] += a * x[(ix += strideX)];
    y[(iy += strideY)] += a * x[(ix += strideX)];
    y[(iy += strideY)] += a * x[(ix += strideX)];
    y[(iy += strideY)] += a * x[(ix += strideX)];
    y[(iy += strideY)] += a * x[(ix += strideX)];
    y[(iy += strideY)] += a * x[(ix += strideX)];
    y[(iy += strideY)] += a * x[(ix += strideX)];
    y[(iy += strideY)] += a * x[(ix += strideX)];
  }
  for (n += 8; n > 0; n--) y[(iy += strideY)] += a * x[(ix += strideX)];
}
