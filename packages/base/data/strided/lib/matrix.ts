import { checkInteger, rangeError, typeError } from '@numlet/base-check';
import { argumentName, extentError, MAX_REPEATS } from './vector.js';

export type Order = 'row-major' | 'column-major';

/** Checks an order, and says which it is. */
export function isRowMajor(routine: string, order: unknown): boolean {
  if (order === 'row-major') return true;
  if (order === 'column-major') return false;
  throw typeError(routine, 'order', "'row-major' or 'column-major'", order);
}

/** A leading dimension must leave room for a whole row, or in column-major order a whole column. */
export function checkLeadingDimension(routine: string, name: string, value: number, inner: number): void {
  checkInteger(routine, name, value);
  if (value < Math.max(1, inner)) throw rangeError(routine, name, `at least ${Math.max(1, inner)}`, value);
}

function checkIntegers(routine: string, name: string, values: readonly unknown[]): void {
  const stride = argumentName('stride', name);
  const names = ['M', 'N', `${stride}1`, `${stride}2`, argumentName('offset', name)];
  for (const [i, value] of values.entries()) checkInteger(routine, names[i], value);
}

/** Checks an M by N matrix against its array's length. With M <= 0 or N <= 0 nothing is reached. */
export function checkMatrix(
  routine: string,
  name: string,
  length: number,
  M: number,
  N: number,
  stride1: number,
  stride2: number,
  offset: number,
): void {
  if (
    !(
      Number.isInteger(M) &&
      Number.isInteger(N) &&
      Number.isInteger(stride1) &&
      Number.isInteger(stride2) &&
      Number.isInteger(offset)
    )
  ) {
    checkIntegers(routine, name, [M, N, stride1, stride2, offset]);
  }
  if (M <= 0 || N <= 0) return;
  const down = (M - 1) * stride1;
  const across = (N - 1) * stride2;
  const low = offset + Math.min(down, 0) + Math.min(across, 0);
  const high = offset + Math.max(down, 0) + Math.max(across, 0);
  if (low < 0 || high >= length) {
    throw extentError(
      routine,
      name,
      length,
      low,
      high,
      `M=${M}, N=${N}, strides ${stride1} and ${stride2}, offset ${offset}`,
    );
  }
  if (M * N > length && M * N > MAX_REPEATS)
    throw rangeError(routine, 'M * N', 'at most 2^32 where elements repeat', M * N);
}
