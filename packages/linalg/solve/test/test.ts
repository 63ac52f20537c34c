import solve from '@numlet/linalg-solve';
import ndarray from '@numlet/ndarray-ctor';
import { fc, property, same, test, testBackends, throws } from '@numlet/testing';
import {
  distance,
  KINDS,
  matrix,
  peak,
  regularCases,
  rows,
  scaled,
  size,
  small,
  times,
  uniform,
} from '../../../base/families/linalg/linalg/test/matrices.ts';
import { exactDeterminant } from '../../../base/families/linalg/linalg/test/rational.ts';
import { testRefusals, testViews } from '../../../base/families/linalg/linalg/test/views.ts';

const CASES = regularCases();

testBackends('solve is backward stable', (t) => {
  for (const [k, { A, label }] of CASES.entries()) {
    const [n] = A.shape;
    const sides = [1, 1, 3, 0, 19][k % 5];
    const b = times(A, uniform(n, sides));
    const x = solve(A, k % 5 ? b : b.data);
    same(t, x.shape, k % 5 ? [n, sides] : [n]);
    small(t, distance(times(A, x), b), n, size(A) * peak(x), label);
  }
});

testBackends('solve does not depend on the units of rows or columns', (t) => {
  const A = uniform(20, 20);
  const b = uniform(20, 1);
  const x = solve(A, b);
  for (const by of [2 ** -1000, 2 ** 1022]) t.ok(distance(solve(scaled(A, by), scaled(b, by)), x) < 1e-13 * peak(x));
  const solves = (text, sides, expected) =>
    t.ok(
      expected.every((value, i) => Math.abs(solve(rows(text), sides).get(i) / value - 1) < 1e-14),
      text,
    );
  solves('5e-324 0; 0 1e-323', [5e-324, 2e-323], [1, 2]);
  solves('1 0; 0 1e-30', [1, 1], [1, 1e30]);
  solves('1e200 1e-200; 1e200 2e-200', [2, 3], [1e-200, 1e200]);
  solves('1 1e-20 2e-20; 0 1e-20 3e-20; 1 0 1e-20', [4, 4, 2], [1, 1e20, 1e20]);
});

testBackends('solve refuses a matrix that is singular to working precision', (t) => {
  const singular = [[[0]], rows('1 2; 2 4'), rows('1 2 3; 4 5 6; 7 8 9'), rows('.1 .2 .3; .4 .5 .6; .7 .8 .9')];
  for (const n of [5, 14, 50]) singular.push(KINDS.ones(n, n), times(uniform(n, n - 1), uniform(n - 1, n)));
  // No pivot of the last is small.
  singular.push(
    KINDS.Hilbert(14, 14),
    matrix(70, 70, (i, j) => (i === j ? 1 : -(i < j))),
  );
  for (const A of singular) throws(t, () => solve(A, A), RangeError, /^solve: A is singular to working precision/);
});

test('solve refuses a small matrix of integers exactly if it is singular', (t) => {
  const row = (n) => fc.array(fc.integer({ min: -2, max: 2 }), { minLength: n, maxLength: n });
  const square = fc.integer({ min: 1, max: 5 }).chain((n) => fc.array(row(n), { minLength: n, maxLength: n }));
  const isSolved = (A) => {
    try {
      return Math.abs(solve(A, A).get(0, 0) - 1) < 1e-12;
    } catch {
      return false;
    }
  };
  property(
    t,
    fc.property(square, (A) => isSolved(A) === (exactDeterminant(A) !== 0)),
    400,
  );
});

testViews('solve', (A) => [solve(A, A), solve(A, new Array(A.shape[0]).fill(1))]);
testRefusals('solve', (A) => solve(A, new Array(A?.shape?.[0] ?? 1).fill(1)), true);

test('solve names what is wrong with b, and with options', (t) => {
  throws(
    t,
    () => solve([[1]], [1, 2]),
    RangeError,
    /b must have as many rows as A, but the shapes are \[2\] and \[1, 1\]/,
  );
  throws(t, () => solve([[1]], [null]), RangeError, 'solve: b[0] must be finite, but is NaN');
  throws(t, () => solve([[1]], [[[1]]]), RangeError, /b must be a vector or a matrix/);
  throws(t, () => solve([[1]], 1), TypeError, /b must be/);
  throws(t, () => solve([[1]], [1], { transposed: true }), TypeError, /no option transposed/);
  throws(t, () => solve([[1e-300]], [1e300]), RangeError, /overflows/);
  const huge = ndarray('float64', new Float64Array(1), [65536, 65536], [0, 0], 0, 'row-major');
  throws(t, () => solve(huge, huge), RangeError, /too many to allocate/);
});
