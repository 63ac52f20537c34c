import svd from '@numlet/linalg-svd';
import array from '@numlet/ndarray-array';
import { close, fc, property, same, test, testBackends, throws } from '@numlet/testing';
import {
  cases,
  diagonal,
  distance,
  EPSILON,
  matrix,
  orthonormal,
  rows,
  size,
  small,
  times,
  transposed,
  wildBands,
  withSpectrum,
} from '../../../base/families/linalg/linalg/test/matrices.ts';
import { testRefusals, testViews } from '../../../base/families/linalg/linalg/test/views.ts';

const CASES = cases();

testBackends('svd is backward stable, with orthonormal vectors and decreasing values', (t) => {
  for (const { A, m, n, label } of CASES) {
    const { U, S, Vt } = svd(A);
    const k = Math.min(m, n);
    same(t, [...U.shape, ...S.shape, ...Vt.shape], [m, k, k, k, n]);
    small(t, distance(times(times(U, diagonal(S)), Vt), A), Math.max(m, n), size(A), label);
    orthonormal(t, U, label);
    orthonormal(t, transposed(Vt), label);
    t.ok(
      S.data.every((x, i, all) => x >= (all[i + 1] ?? 0)),
      label,
    );
    same(t, svd(A, { vectors: false }).S.data, S.data);
  }
});

testBackends('svd finds known values, and gives each row of Vt a positive lead', (t) => {
  const { S, Vt } = svd(withSpectrum(30, 45, (i) => 30 - i));
  small(
    t,
    distance(
      S,
      matrix(30, 1, (i) => 30 - i),
    ),
    45,
    30,
    'the values',
  );
  for (const { data, offset } of Vt) {
    const row = data.subarray(offset, offset + 45);
    t.ok(Math.max(...row) > -0.9999 * Math.min(...row));
  }
  same(t, svd(rows('0 -5e-324; 1e-323 0')).S.data, [1e-323, 5e-324]);
  close(t, svd(rows('1e308 1e308; 1e308 -1e308')).S.get(1), Math.SQRT2 * 1e308, 1e293);
});

test('svd converges on bidiagonal matrices of wild elements', (t) => {
  const element = fc.constantFrom(0, 1, -1, 1 + EPSILON, 3 * EPSILON, 0.3, 1e-8, 1e-17, 1e-80, 1e-149, 1e-160, 1e-310);
  const claim = fc.property(fc.array(fc.tuple(element, element), { minLength: 2, maxLength: 9 }), (pairs) => {
    const A = matrix(pairs.length, pairs.length, (i, j) => pairs[i][j - i] ?? 0);
    const { U, S, Vt } = svd(A);
    return distance(times(times(U, diagonal(S)), Vt), A) <= 16 * EPSILON * size(A) + 1e-322;
  });
  property(t, claim, 500);
});

testBackends('svd merges halves of wild elements', (t) => {
  for (const [k, A] of wildBands(25).entries()) {
    const { U, S, Vt } = svd(A);
    small(t, distance(times(times(U, diagonal(S)), Vt), A), 12, size(A) + 1e-300, `band ${k}`);
    orthonormal(t, U, `band ${k}`);
    orthonormal(t, Vt, `band ${k}`);
  }
});

test('svd can leave the vectors out, and refuses other libraries’ options', (t) => {
  t.deepEqual(Object.keys(svd([[1]], { vectors: false })), ['S']);
  throws(t, () => svd([[1]], { compute_uv: false }), TypeError, /no option compute_uv; use vectors/);
  throws(t, () => svd([[1]], { full_matrices: true }), TypeError, /the factors are reduced/);
  throws(t, () => svd([[1]], array([[1]])), TypeError, /options must be an object of options/);
});

testViews('svd', (A) => Object.values(svd(A)));
testRefusals('svd', svd, false);
