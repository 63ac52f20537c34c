import { checkInteger, rangeError } from '@numlet/base-check';
import type { Mistakes } from '@numlet/base-input';
import { scalarOf } from '@numlet/base-input';
import {
  checkFinite,
  checkRows,
  conditionOf,
  constant,
  exponentOf,
  firstNonFinite,
  fitLength,
  lengthOf,
  type Matrix,
  maxAbsOf,
  ONES,
  operandOf,
  type Problem,
  refine,
  refuseOptions,
  resultOf,
  scaleFor,
  shifted,
  toScales,
  triangleInverse,
  triangulate,
  Workspace,
} from '@numlet/base-linalg';
import type { NDArray } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { fillPowers } from './powers.js';

/** Beyond this, refinement may not converge, and coefficients in float64 would not hold the curve if it did. */
const WORST_CONDITION = 1e15;

/** On any real points, the condition number of so many powers is far beyond that. */
const MOST_POWERS = 64;

const MISTAKES: Mistakes = [
  [/^(w|weights?|rcond|full|cov)$/, 'use lstsq on the powers of x'],
  [/^(increasing|domain|window)$/, 'the coefficients are those of x itself, from power 0 upward'],
];

/** The number of distinct values, counted no further than `enough`. */
function countDistinct(x: Matrix, enough: number): number {
  const seen = new Set<number>();
  for (let i = 0; i < x.rows && seen.size < enough; i++) seen.add(x.get(i));
  return seen.size;
}

function singularError(degree: number): RangeError {
  return new RangeError(
    `polyfit: a fit of degree ${degree} is singular to working precision; subtract the mean from x, or lower the degree`,
  );
}

export function polyfit(x: ArrayInput, y: ArrayInput, degree: number): NDArray<'float64'>;
export function polyfit(x: unknown, y: unknown, degree: number, options?: unknown): NDArray<'float64'> {
  const points = operandOf('polyfit', 'x', x, 1, 1);
  const targets = operandOf('polyfit', 'y', y, 1, 1);
  checkRows(targets, points);
  degree = scalarOf(degree);
  checkInteger('polyfit', 'degree', degree);
  if (degree < 0) throw rangeError('polyfit', 'degree', 'at least 0', degree);
  refuseOptions('polyfit', options, MISTAKES);
  checkFinite(points);
  checkFinite(targets);
  const [m, n] = [points.matrix.rows, degree + 1];
  const distinct = countDistinct(points.matrix, n);
  if (distinct < n) throw rangeError('polyfit', 'degree', `below the number of distinct x, ${distinct}`, degree);
  if (n > MOST_POWERS) throw singularError(degree);

  const ws = new Workspace('polyfit', m * n * (n + 10), fitLength(m, n, 1, true) + lengthOf(n, n + 4));
  const scale = scaleFor(maxAbsOf(points.matrix));
  const targetScale = scaleFor(maxAbsOf(targets.matrix));
  const down = constant(targetScale);
  const problem: Problem = {
    rows: m,
    columns: n,
    sides: 1,
    isDoubled: true,
    load(first, a, b, low) {
      fillPowers(points.matrix.block(first, 0), scale, a, low);
      ws.copy(targets.matrix.block(first, 0, a.rows), b, down);
    },
  };
  const [r, c] = triangulate(ws, problem);
  if (conditionOf(ws, ws.load(r, ONES, toScales(ws.rowSums(r.transposed())))) > WORST_CONDITION)
    throw singularError(degree);
  const inverse = triangleInverse(ws, r);
  const [solution] = refine(ws, problem, inverse, inverse.times(c));

  const { array, matrix } = resultOf('polyfit', [n]);
  for (let j = 0; j < n; j++)
    matrix.set(j, 0, shifted(solution.get(j), j * exponentOf(scale) - exponentOf(targetScale)));
  if (firstNonFinite(matrix)) throw new RangeError('polyfit: the result overflows float64');
  return array;
}
