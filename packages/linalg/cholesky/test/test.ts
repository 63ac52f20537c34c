import cholesky from '@numlet/linalg-cholesky';
import { same, test, testBackends, throws } from '@numlet/testing';
import {
  distance,
  identity,
  KINDS,
  matrix,
  mirrored,
  reader,
  rows,
  scaled,
  small,
  times,
  transposed,
  uniform,
} from '../../../base/families/linalg/linalg/test/matrices.ts';
import { testRefusals, testViews } from '../../../base/families/linalg/linalg/test/views.ts';

const gram = (a) => times(transposed(a), a);

const CASES = [0, 1, 2, 3, 5, 16, 17, 33, 64, 131].flatMap((n, k) => {
  const at = reader(gram(uniform(n + 2, n)));
  const kinds = [
    matrix(n, n, at),
    matrix(n, n, (i, j) => at(i, j) * 10 ** ((-60 * (i + j)) / n)),
    mirrored(KINDS.clustered(n, n)),
    KINDS.Hilbert(Math.min(n, 12), Math.min(n, 12)),
  ];
  return kinds.slice(0, n > 100 ? 1 : 4).map((A, kind) => scaled(A, [1, 1e-150, 1e150][(k + kind) % 3]));
});

testBackends('cholesky gives a lower triangle that is backward stable in each variable’s own units', (t) => {
  for (const A of CASES) {
    const [L, n] = [cholesky(A), A.shape[0]];
    const [at, product] = [reader(A), reader(times(L, transposed(L)))];
    same(t, L.shape, A.shape);
    t.ok(
      L.data.every((x, k) => (k % n > k / n ? Object.is(x, 0) : k % (n + 1) > 0 || x > 0)),
      'its pattern',
    );
    const errors = matrix(n, n, (i, j) => (product(i, j) - at(i, j)) / Math.sqrt(at(i, i)) / Math.sqrt(at(j, j)));
    small(t, distance(errors, KINDS.zeros(n, n)), n, 1, `side ${n}`);
  }
  same(t, cholesky([[4 * 5e-324]]).data, [2 ** -536]);
});

testBackends('cholesky refuses a matrix that is not symmetric and positive definite', (t) => {
  const flat = [[[0]], [[-1]], rows('1 1; 1 1'), rows('1 2; 2 1'), rows('0 1e300; 1e300 0'), gram(uniform(30, 40))];
  for (const A of flat) throws(t, () => cholesky(A), RangeError, /^cholesky: A is not positive definite/);
  for (const k of [3, 38]) {
    const A = identity(40);
    A.set(k, k, -1);
    throws(t, () => cholesky(A), RangeError, new RegExp(`leading ${k + 1} by`));
    A.set(k, 1, 0.001);
    throws(
      t,
      () => cholesky(A),
      RangeError,
      `cholesky: A must be symmetric, but A[${k}][1] is 0.001 and A[1][${k}] is 0`,
    );
  }
});

test('cholesky reads the lower triangle of a nearly symmetric matrix, and has no upper form', (t) => {
  same(t, cholesky(rows('4 2.0000001; 2 10')).data, [2, 0, 1, 3]);
  same(t, [[[9]]].map(cholesky)[0].data, [3]);
  throws(t, () => cholesky([[1]], { upper: true }), TypeError, /no option upper/);
});

testViews('cholesky', (A) => [cholesky(A)]);
testRefusals('cholesky', cholesky, true);
