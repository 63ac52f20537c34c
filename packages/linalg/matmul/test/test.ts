import matmul from '@numlet/linalg-matmul';
import array from '@numlet/ndarray-array';
import transpose from '@numlet/ndarray-transpose';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import {
  describeView,
  pick,
  REAL_DTYPES,
  randomNarrower,
  randomView,
  sameArray,
  subscriptsOf,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

const equal = (a, b) => a === b;

testBackends('matmul agrees with the definition on random views, vectors and stacks', (t) => {
  const rand = random(1);
  const side = () => pick(rand, [0, 1, 1, 2, 3, 5, 5, 9, 17]);
  for (let round = 0; round < 150; round++) {
    const [M, N, K] = [side(), side(), side()];
    const [rowless, columnless] = [rand() < 0.2, rand() < 0.2];
    const stack = rowless && columnless ? [] : pick(rand, [[], [], [2], [3, 1], [2, 2]]);
    const dtype = () =>
      pick(rand, [
        'float64',
        'float32',
        'float32',
        pick(rand, [...REAL_DTYPES.filter((name) => name[0] !== 'u'), 'generic', 'bool']),
      ]);
    const a = randomView(rand, dtype(), rowless ? [K] : [...stack, M, K]);
    const b = randomView(rand, dtype(), columnless ? [K] : [...(rowless ? stack : randomNarrower(rand, stack)), K, N]);
    const [m, n] = [rowless ? 1 : M, columnless ? 1 : N];
    const [x, y] = [valuesOf(a, [...stack, m, K]), valuesOf(b, columnless ? [...stack, K] : [...stack, K, n])];
    const expected = subscriptsOf([stack.reduce((p, q) => p * q, 1), m, n]).map(([s, i, j]) => {
      let sum = 0;
      for (let k = 0; k < K; k++) sum += x[(s * m + i) * K + k] * y[(s * K + k) * n + j];
      return sum;
    });
    const shape = [...stack, ...(rowless ? [] : [M]), ...(columnless ? [] : [N])];
    const [product, label] = [matmul(a, b), `${describeView(a)} by ${describeView(b)}`];
    t.equal(product.dtype, a.dtype === 'float32' && b.dtype === 'float32' ? 'float32' : 'float64');
    sameArray(t, product, shape, expected, label, equal);
    const out = randomView(rand, pick(rand, ['float64', 'float32', 'generic']), shape, { writable: true });
    writes(t, out, expected, () => t.equal(matmul.assign(a, b, out), out), label, equal);
  }
});

testBackends('matmul may write over its operands', (t) => {
  const A = array(
    Float64Array.from({ length: 400 }, (_, i) => i % 7),
    { shape: [20, 20] },
  );
  const expected = matmul(A, transpose(A)).data;
  same(t, matmul.assign(A, transpose(A), A).data, expected);
});

test('matmul takes plain data, and names what is wrong', (t) => {
  t.equal(matmul([1, 2], [3, 4]), 11);
  same(
    t,
    matmul(
      [
        [1, 2],
        [3, null],
      ],
      [1, 1],
    ).data,
    [3, NaN],
  );
  throws(
    t,
    () => matmul(zeros([2, 3]), zeros([2, 3])),
    RangeError,
    /columns of a must match the rows of b.*\[2, 3\] and \[2, 3\]/,
  );
  throws(t, () => matmul(zeros([2, 1, 1]), zeros([3, 1, 1])), RangeError, /do not broadcast/);
  throws(t, () => matmul(zeros([]), [1]), RangeError, /the rank of a/);
  throws(t, () => matmul([1], 2), TypeError, /^matmul: b must be/);
  throws(t, () => matmul([1], zeros([1], { dtype: 'complex128' })), TypeError, /the dtype of b/);
  throws(t, () => matmul([[1]], [[1]], zeros([1, 1])), TypeError, /.assign takes an output/);
  throws(t, () => matmul.assign([[1]], [[1]], zeros([2])), RangeError, /out must have shape \[1, 1\]/);
});
