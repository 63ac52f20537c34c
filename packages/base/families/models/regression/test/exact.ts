// Least squares in exact arithmetic, by Bareiss's elimination on the normal equations.
import { exact, ratio, SCALE } from '@numlet/testing';

/** The rows of the design include any column of ones, and its columns are independent. */
export function exactFit(
  rows: readonly number[][],
  y: readonly number[],
): { coefficients: number[]; stderr: number[] } {
  const p = rows[0].length;
  const data = rows.map((row, i) => [...row, y[i]].map(exact));
  // A power of two that all the numbers share would only make them longer.
  const bits = data.flat().reduce((all, value) => all | value, SCALE);
  const unit = bits & -bits;
  const small = data.map((row) => row.map((value) => value / unit));
  const product = (j: number, k: number): bigint => small.reduce((sum, row) => sum + row[j] * row[k], 0n);
  // [X'X, X'y, I] becomes the determinant times [I, b, (X'X)^-1].
  const system = rows[0].map((_, j) => [
    ...data[0].map((__, k) => product(j, k)),
    ...rows[0].map((__, k) => BigInt(j === k)),
  ]);
  let determinant = 1n;
  for (let j = 0; j < p; j++) {
    const pivot = system[j];
    for (const [i, row] of system.entries())
      if (i !== j) system[i] = row.map((value, k) => (value * pivot[j] - row[j] * pivot[k]) / determinant);
    determinant = pivot[j];
  }
  const squares = system.reduce((rest, row, j) => rest - row[p] * product(j, p), determinant * product(p, p));
  return {
    coefficients: system.map((row) => ratio(row[p], determinant)),
    stderr: system.map((row, j) =>
      Math.sqrt(ratio(squares * row[p + 1 + j], determinant ** 2n * BigInt(rows.length - p))),
    ),
  };
}
