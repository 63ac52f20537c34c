// Small plain arrays, such as the rows of a 3 by 3 system. The general reader would take longer than the solve.
import { Matrix } from './matrix.js';

const LONGEST = 8;

/** Allocating is the slow part, so matrices are cut from one array. No part of it is used twice. */
const POOL_LENGTH = 2048;

let pool: Float64Array | undefined;
let used = 0;

/** A copy of a short array of numbers, or of a few such arrays of one length. Undefined for anything else. */
export function readLiteral(x: unknown): { shape: number[]; matrix: Matrix } | undefined {
  if (!Array.isArray(x)) return;
  const rows = x.length;
  const first: unknown = x[0];
  const isNested = Array.isArray(first);
  const columns = isNested ? first.length : 1;
  if (rows > LONGEST || columns > LONGEST) return;
  if (!pool || used + rows * columns > POOL_LENGTH) [pool, used] = [new Float64Array(POOL_LENGTH), 0];
  const matrix = new Matrix(pool, rows, columns, columns, 1, used);
  used += rows * columns;
  for (let i = 0; i < rows; i++) {
    const row: unknown = x[i];
    if (isNested && !(Array.isArray(row) && row.length === columns)) return;
    for (let j = 0; j < columns; j++) {
      const value = isNested ? (row as unknown[])[j] : row;
      if (typeof value !== 'number') return;
      matrix.set(i, j, value);
    }
  }
  return { shape: isNested ? [rows, columns] : [rows], matrix };
}
