import type { IndexedArray } from '@numlet/base-strided';

/** The addon of daxpy or saxpy. */
export interface AxpyKernels {
  ndarray: typeof axpy;
}

/** y += alpha x, one element after another. */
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
  if (strideX !== strideY || offsetX !== offsetY) apart(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  else if (strideX === 1 && offsetX === 0) adjacent(N, alpha, x, y);
  else inStep(N, alpha, x, y, strideX, offsetX);
}

/** The main form with a stride of 1. V8 makes the best code for an index that counts up from a constant. */
function adjacent(N: number, alpha: number, x: ArrayLike<number>, y: IndexedArray<number>): void {
  const a = +alpha;
  let i = 0;
  for (; i <= N - 4; i += 4) {
    y[i] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
    y[i + 1] = (y[i + 1] ?? NaN) + a * (x[i + 1] ?? NaN);
    y[i + 2] = (y[i + 2] ?? NaN) + a * (x[i + 2] ?? NaN);
    y[i + 3] = (y[i + 3] ?? NaN) + a * (x[i + 3] ?? NaN);
  }
  for (; i < N; i++) y[i] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
}

/** The usual call, in which one index serves both. Unrolled, as V8 checks each array once for each pass of a loop. */
function inStep(
  N: number,
  alpha: number,
  x: ArrayLike<number>,
  y: IndexedArray<number>,
  stride: number,
  offset: number,
): void {
  const a = +alpha;
  let i = offset - stride;
  let n = N - 8;
  for (; n >= 0; n -= 8) {
    y[(i += stride)] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
    y[(i += stride)] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
    y[(i += stride)] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
    y[(i += stride)] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
    y[(i += stride)] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
    y[(i += stride)] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
    y[(i += stride)] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
    y[(i += stride)] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
  }
  for (n += 8; n > 0; n--) y[(i += stride)] = (y[i] ?? NaN) + a * (x[i] ?? NaN);
}

function apart(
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
    y[(iy += strideY)] = (y[iy] ?? NaN) + a * (x[(ix += strideX)] ?? NaN);
    y[(iy += strideY)] = (y[iy] ?? NaN) + a * (x[(ix += strideX)] ?? NaN);
    y[(iy += strideY)] = (y[iy] ?? NaN) + a * (x[(ix += strideX)] ?? NaN);
    y[(iy += strideY)] = (y[iy] ?? NaN) + a * (x[(ix += strideX)] ?? NaN);
    y[(iy += strideY)] = (y[iy] ?? NaN) + a * (x[(ix += strideX)] ?? NaN);
    y[(iy += strideY)] = (y[iy] ?? NaN) + a * (x[(ix += strideX)] ?? NaN);
    y[(iy += strideY)] = (y[iy] ?? NaN) + a * (x[(ix += strideX)] ?? NaN);
    y[(iy += strideY)] = (y[iy] ?? NaN) + a * (x[(ix += strideX)] ?? NaN);
  }
  for (n += 8; n > 0; n--) y[(iy += strideY)] = (y[iy] ?? NaN) + a * (x[(ix += strideX)] ?? NaN);
}
