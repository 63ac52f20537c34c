import qr from '@numlet/linalg-qr';
import { same, test, testBackends, throws } from '@numlet/testing';
import {
  cases,
  distance,
  identity,
  orthonormal,
  rows,
  size,
  small,
  times,
} from '../../../base/families/linalg/linalg/test/matrices.ts';
import { testRefusals, testViews } from '../../../base/families/linalg/linalg/test/views.ts';

const CASES = cases();

testBackends('qr is backward stable, with an orthonormal Q and a triangular R', (t) => {
  for (const { A, m, n, label } of CASES) {
    const { Q, R } = qr(A);
    const k = Math.min(m, n);
    same(t, [...Q.shape, ...R.shape], [m, k, k, n]);
    small(t, distance(times(Q, R), A), m, size(A), label);
    orthonormal(t, Q, label);
    t.ok(
      R.data.every((x, at) => Math.floor(at / n) < at % n || (Math.floor(at / n) > at % n ? x === 0 : x >= 0)),
      label,
    );
  }
});

testBackends('qr keeps the accuracy of each column, whatever its units', (t) => {
  const { R } = qr(rows('3e300 3e-300; 4e300 -4e-300'));
  t.ok([5e300, -1.4e-300, 0, 4.8e-300].every((x, i) => Math.abs(R.data[i] - x) <= 1e-15 * Math.abs(x)));
  same(t, qr(identity(3)).Q.data, identity(3).data);
});

test('qr can leave Q out, and refuses other libraries’ options', (t) => {
  const A = rows('1 2; 3 4; 5 6');
  t.deepEqual(Object.keys(qr(A, { vectors: false })), ['R']);
  same(t, qr(A, { vectors: false }).R.data, qr(A).R.data);
  throws(t, () => qr(A, { mode: 'complete' }), TypeError, /no option mode/);
  throws(t, () => qr(A, 'r'), TypeError, /options must be an object/);
  throws(t, () => qr(A, { vectors: 0 }), TypeError, /vectors must be a boolean/);
});

testViews('qr', (A) => Object.values(qr(A)));
testRefusals('qr', qr, false);
