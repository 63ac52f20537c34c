import det from '@numlet/linalg-det';
import toArray from '@numlet/ndarray-to-array';
import { close, fc, property, test, testBackends } from '@numlet/testing';
import {
  identity,
  matrix,
  rows,
  scaled,
  uniform,
  withSpectrum,
} from '../../../base/families/linalg/linalg/test/matrices.ts';
import { exactDeterminant } from '../../../base/families/linalg/linalg/test/rational.ts';
import { testRefusals, testViews } from '../../../base/families/linalg/linalg/test/views.ts';

const CASES = [1, 2, 3, 4, 7, 17, 20].map((n) => [uniform(n, n), exactDeterminant(toArray(uniform(n, n)))]);

testBackends('det agrees with exact arithmetic, and det.log at any scale', (t) => {
  for (const [A, expected] of CASES) {
    close(t, det(A), expected, 1e-13 * Math.abs(expected));
    for (const scale of [1, 1e-150, 1e150]) {
      const { sign, log } = det.log(scaled(A, scale));
      t.equal(sign, Math.sign(expected));
      close(t, log, Math.log(Math.abs(expected)) + A.shape[0] * Math.log(scale), 1e-13 + 1e-15 * Math.abs(log));
    }
  }
  close(t, det(withSpectrum(70, 70, (i) => (i < 35 ? -2 : 0.5))), -1, 1e-12);
  for (const n of [30, 31]) {
    const growing = matrix(n, n, (i, j) => (i === j || j === n - 1 ? 1 : -(i > j)));
    close(t, det(growing), 2 ** (n - 1), 1e-13 * 2 ** n);
  }
});

testBackends('det leaves the range of float64 only if its result does', (t) => {
  close(t, det(matrix(4, 4, (i, j) => (i === j ? (i < 2 ? 1e300 : 1e-300) : 0))), 1, 1e-15);
  close(t, det(rows('1e200 1e-200; 1e200 2e-200')), 1, 1e-15);
  t.equal(det(scaled(identity(21), -1e150)), -Infinity);
  t.equal(det(scaled(identity(20), 1e-150)), 0);
  t.equal(det([[5e-324]]), 5e-324);
  t.equal(det(identity(0)), 1);
  t.deepEqual(det.log(rows('.5 1; 1 2')), { sign: 0, log: -Infinity });
  t.equal(det.log([[1 - 2 ** -40]]).log, Math.log(1 - 2 ** -40));
});

test('det of a small matrix of integers is exact', (t) => {
  const row = (n) => fc.array(fc.integer({ min: -3, max: 3 }), { minLength: n, maxLength: n });
  const square = fc.integer({ min: 1, max: 6 }).chain((n) => fc.array(row(n), { minLength: n, maxLength: n }));
  property(
    t,
    fc.property(square, (A) => Object.is(det(A), exactDeterminant(A))),
    300,
  );
  close(t, det(rows('3e9 1e9; 1e9 2e9')), 5e18, 5e3);
});

testViews('det', (A) => [{ data: [det(A)] }]);
testRefusals('det', det, true);
