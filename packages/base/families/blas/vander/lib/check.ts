import { checkInteger, checkNumber } from '@numlet/base-check';
import { checkLeadingDimension, checkMatrix, checkVector, isRowMajor } from '@numlet/base-strided';

/** Checks what only the main form has, and says whether the matrix is row-major. */
export function checkVanderLayout(
  routine: string,
  order: unknown,
  M: number,
  N: number,
  strideX: number,
  ldo: number,
): boolean {
  const rowMajor = isRowMajor(routine, order);
  checkInteger(routine, 'M', M);
  checkInteger(routine, 'N', N);
  checkInteger(routine, 'strideX', strideX);
  checkLeadingDimension(routine, 'ldo', ldo, rowMajor ? N : M);
  return rowMajor;
}

/** Checks the numbers of the `.ndarray` form against the arrays' lengths, and says whether there is anything to fill. */
export function checkVander(
  routine: string,
  mode: number,
  M: number,
  N: number,
  lengthX: number,
  strideX: number,
  offsetX: number,
  lengthOut: number,
  strideOut1: number,
  strideOut2: number,
  offsetOut: number,
): boolean {
  checkNumber(routine, 'mode', mode);
  checkMatrix(routine, 'out', lengthOut, M, N, strideOut1, strideOut2, offsetOut);
  checkVector(routine, 'x', lengthX, N > 0 ? M : 0, strideX, offsetX, 'M');
  return M > 0 && N > 0;
}
