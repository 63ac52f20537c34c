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
  let ix = offsetX;
  let iy = offsetY;
  let n = N;
  for (; n >= 4; n -= 4, ix += strideX, iy += strideY) {
    y[iy] += alpha * x[ix];
    ix += strideX;
    iy += strideY;
    y[iy] += alpha * x[ix];
    ix += strideX;
    iy += strideY;
    y[iy] += alpha * x[ix];
    ix += strideX;
    iy += strideY;
    y[iy] += alpha * x[ix];
  }
  for (; n > 0; n--, ix += strideX, iy += strideY) y[iy] += alpha * x[ix];
}
