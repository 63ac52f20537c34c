import { solveSquare, squareOf } from '@numlet/base-linalg';
import type { NDArray } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';

export function inv(A: ArrayInput): NDArray<'float64'> {
  return solveSquare(squareOf('inv', A));
}
