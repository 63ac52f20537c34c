import { type Matrix, productError } from '@numlet/base-linalg';

/**
 * Fills the columns of `high` with the powers of x times `scale`, from 0 upward, and `low` with what float64 leaves out of
 * them. A power that is merely rounded would cost as many digits as the fit's condition number has.
 */
export function fillPowers(x: Matrix, scale: number, high: Matrix, low?: Matrix): void {
  const { data, rows, columns, stride2 } = high;
  // The two lie in one block of the workspace.
  const apart = low ? low.offset - high.offset : 0;
  for (let i = 0; i < rows; i++) {
    const base = x.get(i) * scale;
    let power = 1;
    let error = 0;
    for (let j = 0, at = high.offset + i; j < columns; j++, at += stride2) {
      data[at] = power;
      const next = power * base;
      if (low) {
        data[at + apart] = error;
        error = error * base + productError(power, base, next);
      }
      power = next;
    }
  }
}
