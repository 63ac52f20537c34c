import type { Mistakes } from '@numlet/base-input';
import { checkRows, operandOf, refuseOptions, solveSquare, squareOf } from '@numlet/base-linalg';
import type { NDArray } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';

const MISTAKES: Mistakes = [
  [/^(transposed|trans)$/, 'transpose A'],
  [/^(lower|upper|assumea|sympos)$/, 'give the whole matrix'],
  [/^(out|output|inplace|overwrite[ab])$/, 'the result is a new array'],
];

export function solve(A: ArrayInput, b: ArrayInput): NDArray<'float64'>;
export function solve(A: unknown, b: unknown, options?: unknown): NDArray<'float64'> {
  const matrix = squareOf('solve', A);
  const sides = operandOf('solve', 'b', b, 1);
  checkRows(sides, matrix);
  refuseOptions('solve', options, MISTAKES);
  return solveSquare(matrix, sides);
}
