import eigh from '@numlet/linalg-eigh';
import { fc, property, same, test, testBackends, throws } from '@numlet/testing';
import {
  cases,
  diagonal,
  distance,
  EPSILON,
  identity,
  matrix,
  mirrored,
  orthonormal,
  rows,
  scaled,
  size,
  small,
  times,
  transposed,
  wildBands,
} from '../../../base/families/linalg/linalg/test/matrices.ts';
import { testRefusals, testViews } from '../../../base/families/linalg/linalg/test/views.ts';

const CASES = cases(true).map((item) => ({ ...item, A: mirrored(item.A) }));

testBackends('eigh is backward stable, with orthonormal vectors and increasing values', (t) => {
  for (const { A, n, label } of CASES) {
    const { values, vectors } = eigh(A);
    same(t, [...values.shape, ...vectors.shape], [n, n, n]);
    small(t, distance(times(A, vectors), times(vectors, diagonal(values))), n, size(A), label);
    orthonormal(t, vectors, label);
    t.ok(
      values.data.every((x, i, all) => i === 0 || x >= all[i - 1]),
      label,
    );
    same(t, eigh(A, { vectors: false }).values.data, values.data);
  }
});

testBackends('eigh finds known values at any scale', (t) => {
  for (const n of [3, 50]) {
    for (const scale of [1, 1e-14, 1e-300, 4e307]) {
      const A = matrix(n, n, (i, j) => ([2, 1][Math.abs(i - j)] ?? 0) * scale);
      const expected = matrix(n, 1, (i) => 2 - 2 * Math.cos((Math.PI * (i + 1)) / (n + 1)));
      small(t, distance(eigh(A).values, scaled(expected, scale)), 0, 4 * scale, `side ${n}, times ${scale}`);
    }
  }
  const { values, vectors } = eigh(rows('2 1; 1 2'));
  same(t, values.data, [1, 3]);
  same(t, vectors.data.map(Math.sign), [1, 1, -1, 1]);
});

test('eigh converges on tridiagonal matrices of wild elements', (t) => {
  const element = fc.constantFrom(0, 1, -1, 1 + EPSILON, 3 * EPSILON, 0.3, 1e-8, 1e-17, 1e-80, 1e-149, 1e-160, 1e-310);
  const claim = fc.property(fc.array(fc.tuple(element, element), { minLength: 2, maxLength: 9 }), (pairs) => {
    const A = matrix(pairs.length, pairs.length, (i, j) => pairs[Math.min(i, j)][Math.abs(i - j)] ?? 0);
    const { values, vectors } = eigh(A);
    return distance(times(A, vectors), times(vectors, diagonal(values))) <= 16 * EPSILON * size(A) + 1e-322;
  });
  property(t, claim, 500);
});

testBackends('eigh refuses a matrix that is plainly not symmetric, and takes one that is only rounded', (t) => {
  for (const n of [2, 40]) {
    const A = scaled(identity(n), 1e-20);
    A.set(0, n - 1, 1e-28);
    same(t, eigh(A).values.data, new Array(n).fill(1e-20));
    A.set(0, n - 1, 1e-24);
    throws(t, () => eigh(A), RangeError, /^eigh: A must be symmetric, but A\[\d+\]\[0\] is 0 and/);
  }
});

testBackends('eigh merges halves of wild elements', (t) => {
  for (const [k, band] of wildBands(25).entries()) {
    const A = mirrored(transposed(band));
    const { values, vectors } = eigh(A);
    small(t, distance(times(A, vectors), times(vectors, diagonal(values))), 12, size(A) + 1e-300, `band ${k}`);
    orthonormal(t, vectors, `band ${k}`);
  }
});

test('eigh can leave the vectors out, and refuses other libraries’ options', (t) => {
  t.deepEqual(Object.keys(eigh([[1]], { vectors: false })), ['values']);
  throws(t, () => eigh([[1]], { UPLO: 'U' }), TypeError, /no option UPLO/);
  throws(t, () => eigh([[1]], [[1]]), TypeError, /options must be an object/);
});

testViews('eigh', (A) => Object.values(eigh(A)));
testRefusals('eigh', eigh, true);
