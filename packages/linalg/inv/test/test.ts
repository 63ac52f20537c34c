import inv from '@numlet/linalg-inv';
import { same, test, testBackends, throws } from '@numlet/testing';
import {
  distance,
  identity,
  peak,
  regularCases,
  rows,
  size,
  small,
  times,
} from '../../../base/families/linalg/linalg/test/matrices.ts';
import { testRefusals, testViews } from '../../../base/families/linalg/linalg/test/views.ts';

const CASES = regularCases();

testBackends('inv has a small residual', (t) => {
  for (const { A, label } of CASES) {
    const [X, n] = [inv(A), A.shape[0]];
    same(t, X.shape, A.shape);
    small(t, distance(times(A, X), identity(n)), n, size(A) * peak(X), label);
  }
});

test('inv is exact where its arithmetic is, and refuses a singular matrix', (t) => {
  same(t, [rows('0 2; 4 0')].map(inv)[0].data, [0, 0.25, 0.5, 0]);
  throws(t, () => inv(rows('1 2; 2 4')), RangeError, /^inv: A is singular/);
  throws(t, () => inv([[1e-320]]), RangeError, /overflows/);
});

testViews('inv', (A) => [inv(A)]);
testRefusals('inv', inv, true);
