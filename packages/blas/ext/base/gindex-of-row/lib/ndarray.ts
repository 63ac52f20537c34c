import { accessorsOf, type Collection, checkMatrix, checkVector, lengthOf } from '@numlet/base-strided';

/** Like the main form, with both strides of `A`, and an offset for each array. */
export function ndarray(
  M: number,
  N: number,
  A: Collection<unknown>,
  strideA1: number,
  strideA2: number,
  offsetA: number,
  x: Collection<unknown>,
  strideX: number,
  offsetX: number,
): number {
  checkMatrix('gindexOfRow', 'A', lengthOf('gindexOfRow', 'A', A), M, N, strideA1, strideA2, offsetA);
  checkVector('gindexOfRow', 'x', lengthOf('gindexOfRow', 'x', x), N, strideX, offsetX);
  if (N <= 0) return -1;
  const matrix = accessorsOf(A);
  const row = accessorsOf(x);
  for (let i = 0, start = offsetA; i < M; i++, start += strideA1) {
    let j = 0;
    while (j < N && matrix.get(start + j * strideA2) === row.get(offsetX + j * strideX)) j++;
    if (j === N) return i;
  }
  return -1;
}
