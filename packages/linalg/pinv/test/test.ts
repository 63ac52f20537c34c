import pinv from '@numlet/linalg-pinv';
import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';
import { close, test, testBackends, throws } from '@numlet/testing';
import { sameArray, valuesOf } from '@numlet/testing/ndarray';
import CASES from './fixtures/numpy.json' with { type: 'json' };

testBackends('tall, wide and deficient matrices agree with NumPy, at any scale', (t) => {
  for (const { A, expected } of CASES) {
    for (const scale of [1, 2 ** 900, 2 ** -900]) {
      const found = pinv(A.map((row) => row.map((value) => value * scale)));
      t.deepEqual(found.shape, [A[0].length, A.length]);
      const errors = valuesOf(found).map((value, k) => Math.abs(value * scale - expected[k]));
      close(t, Math.max(...errors), 0, 1e-13 * Math.max(...expected.map(Math.abs)));
    }
  }
});

test('rcond sets the rank, and float32 has its own', (t) => {
  const A = [
    [2, 0],
    [0, 2 ** -30],
  ];
  const magnitudes = (x) => valuesOf(x).map(Math.abs);
  t.deepEqual(magnitudes(pinv(A)), [0.5, 0, 0, 2 ** 30]);
  t.deepEqual(magnitudes(pinv(A, { rcond: 1e-6 })), [0.5, 0, 0, 0]);
  const single = pinv(array(A, { dtype: 'float32' }));
  t.deepEqual([single.dtype, magnitudes(single)], ['float32', [0.5, 0, 0, 0]]);
  sameArray(t, pinv([[0, 0]]), [2, 1], [0, 0]);
  sameArray(t, pinv(zeros([0, 3])), [3, 0], []);
});

test('slips are refused', (t) => {
  throws(t, () => pinv([1, 2]), RangeError, /a matrix/);
  throws(t, () => pinv([[NaN]]), RangeError, /finite/);
  throws(t, () => pinv([[1e-310]]), RangeError, /overflows/);
  throws(t, () => pinv([[1]], { rcond: -1 }), RangeError, /rcond/);
  throws(t, () => pinv([[1]], { rtol: 1 }), TypeError, /use rcond/);
  throws(t, () => pinv([[1]], 1e-9), TypeError, /options/);
});
