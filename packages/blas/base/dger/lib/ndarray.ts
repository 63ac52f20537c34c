import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { apart, checkNonZero, checkSize, productFloat64 } from '@numlet/base-gemm';
import { checkDistinct } from '@numlet/base-input';
import { checkMatrix, checkVector } from '@numlet/base-strided';

/** Like the main form, with two strides for A and an offset for each array. */
export function ndarray<Out extends Float64Array>(
  M: number,
  N: number,
  alpha: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  y: Float64Array,
  strideY: number,
  offsetY: number,
  A: Out,
  strideA1: number,
  strideA2: number,
  offsetA: number,
): Out {
  checkSize('dger', 'M', M);
  checkSize('dger', 'N', N);
  checkNumber('dger', 'alpha', alpha);
  checkFloat64Array('dger', 'x', x);
  checkFloat64Array('dger', 'y', y);
  checkFloat64Array('dger', 'A', A);
  checkNonZero('dger', 'strideX', strideX);
  checkNonZero('dger', 'strideY', strideY);
  checkMatrix('dger', 'A', A.length, M, N, strideA1, strideA2, offsetA);
  checkDistinct('dger', 'A', M, N, strideA1, strideA2);
  if (M === 0 || N === 0) return A;
  checkVector('dger', 'x', x.length, M, strideX, offsetX, 'M');
  checkVector('dger', 'y', y.length, N, strideY, offsetY);
  // biome-ignore format: the three operands, side by side
  productFloat64(
    M, N, 1, alpha,
    apart(x, offsetX, A, offsetA), strideX, 1, offsetX,
    apart(y, offsetY, A, offsetA), 1, strideY, offsetY,
    1, A, strideA1, strideA2, offsetA,
  );
  return A;
}
