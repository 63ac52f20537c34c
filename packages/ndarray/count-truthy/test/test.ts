import BooleanArray from '@numlet/array-bool';
import countTruthy from '@numlet/ndarray-count-truthy';
import zeros from '@numlet/ndarray-zeros';
import { random, test, testBackends, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  pick,
  REAL_DTYPES,
  randomDims,
  randomShape,
  randomView,
  sameArray,
  slowReduce,
  writes,
} from '@numlet/testing/ndarray';

const truthy = (value) => Boolean(typeof value === 'object' ? value.re || value.im : value);

testBackends('countTruthy agrees with the reference on random views', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    const value = () => pick(rand, [0, -0, NaN, -1, 0.5, dtype === 'generic' ? 'a' : { re: 0, im: 1 }]);
    for (let run = 0; run < (dtype === 'bool' ? 12 : 3); run++) {
      const x = randomView(rand, dtype, run === 5 ? [40, 70] : randomShape(rand), { value });
      const dims = run ? randomDims(rand, x.ndims) : undefined;
      const { shape, values } = slowReduce(x, dims, (lane) => lane.filter(truthy).length);
      sameArray(t, countTruthy(x, { dims }), shape, values, `${describeView(x)} over ${dims}`);
      const out = randomView(rand, pick(rand, REAL_DTYPES), shape, { writable: true });
      writes(t, out, values, () => countTruthy.assign(x, out, { dims }));
    }
  }
});

testBackends('a long mask is counted exactly, whatever its true bytes are', (t) => {
  for (const byte of [0, 1, 128]) {
    const bytes = new Uint8Array(20_003).fill(byte).fill(255, 0, 5);
    t.equal(countTruthy(new BooleanArray(bytes.buffer)), byte ? 20_003 : 5);
  }
});

test('counts are int32, unless another dtype is asked for', (t) => {
  t.deepEqual([countTruthy(zeros(1)).dtype, countTruthy(zeros(1), { dtype: 'float64' }).dtype], ['int32', 'float64']);
  t.equal(countTruthy([null, '', 'a', 2]), 2);
  sameArray(t, countTruthy([[1, 0]], { keepdims: true }), [1, 1], [1]);
  for (const args of [[1], [[1], { axis: 0 }], [[1], { dtype: 'bool' }]])
    throws(t, () => countTruthy(...args), TypeError);
});
