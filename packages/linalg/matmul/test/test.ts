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

testBackends('matmul meets a large operand of another dtype in float64, on either side and in any layout', (t) => {
  const rand = random(5);
  const small = () => Math.floor(200 * rand()) - 100;
  // No float32 holds these, and every sum of their products is exact.
  const fine = () => small() + 2 ** -20;
  // biome-ignore format: the dtype, the shape and the order of the large operand, and the other's shape
  const cases = [
    ['float32', [4403, 30], 'row-major', [30]], ['float32', [4403, 30], 'column-major', [30, 2]],
    ['float32', [31, 4403], 'row-major', [4403, 2]], ['float32', [31, 4403], 'column-major', [4403]],
    ['float32', [4403, 30], 'row-major', [30, 5]], ['int8', [30, 4403], 'column-major', [4403]],
    ['float32', [5000, 3, 9], 'row-major', [9]], ['int16', [5000, 3, 9], 'row-major', [5000, 9, 1]],
  ];
  for (const [dtype, shape, order, other] of cases) {
    const size = (list) => list.reduce((p, q) => p * q);
    const a = array(new Float32Array(size(shape)).map(small), { shape, order, dtype, casting: 'unsafe' });
    const b = array(new Float64Array(size(other)).map(fine), { shape: other });
    const wide = array(Float64Array.from(a.data), { shape, order });
    const expected = matmul(wide, b);
    same(t, matmul(a, b).data, expected.data, `${dtype} ${shape} ${order}`);
    if (shape.length > 2) continue;
    const row = other.length > 1 ? transpose(b) : [...b.data];
    same(t, matmul(row, transpose(a)).data, matmul(row, transpose(wide)).data, 'from the left');
  }
  const x = new Float32Array(2 ** 18 + 6).map(small);
  const spaced = { dtype: 'float32', data: x, shape: [x.length / 2], strides: [2], offset: 0, order: 'row-major' };
  const y = new Float64Array(x.length / 2).map(fine);
  t.equal(
    matmul(spaced, y).get(),
    y.reduce((sum, value, i) => sum + value * x[2 * i], 0),
  );
});
