import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { apart, checkNonZero, checkSize, isTransposed, productFloat64, type Transpose } from '@numlet/base-gemm';
import { checkMatrix, checkVector } from '@numlet/base-strided';

/** Like the main form, with two strides for A and an offset for each array. */
export function ndarray<Out extends Float64Array>(
  trans: Transpose,
  M: number,
  N: number,
  alpha: number,
  A: Float64Array,
  strideA1: number,
  strideA2: number,
  offsetA: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  beta: number,
  y: Out,
  strideY: number,
  offsetY: number,
): Out {
  const flips = isTransposed('dgemv', 'trans', trans);
  checkSize('dgemv', 'M', M);
  checkSize('dgemv', 'N', N);
  checkNumber('dgemv', 'alpha', alpha);
  checkNumber('dgemv', 'beta', beta);
  checkFloat64Array('dgemv', 'A', A);
  checkFloat64Array('dgemv', 'x', x);
  checkFloat64Array('dgemv', 'y', y);
  checkNonZero('dgemv', 'strideX', strideX);
  checkNonZero('dgemv', 'strideY', strideY);
  checkMatrix('dgemv', 'A', A.length, M, N, strideA1, strideA2, offsetA);
  if (M === 0 || N === 0) return y;
  const rows = flips ? N : M;
  const columns = flips ? M : N;
  checkVector('dgemv', 'x', x.length, columns, strideX, offsetX, flips ? 'M' : 'N');
  checkVector('dgemv', 'y', y.length, rows, strideY, offsetY, flips ? 'N' : 'M');
  // biome-ignore format: the three operands, side by side
  productFloat64(
    rows, 1, columns, alpha,
    apart(A, offsetA, y, offsetY), flips ? strideA2 : strideA1, flips ? strideA1 : strideA2, offsetA,
    apart(x, offsetX, y, offsetY), strideX, 1, offsetX,
    beta, y, strideY, 1, offsetY,
  );
  return y;
}
