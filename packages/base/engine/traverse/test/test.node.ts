import cusum from '@numlet/blas-ext-cusum';
import sum from '@numlet/blas-ext-sum';
import add from '@numlet/math-ops-add';
import abs from '@numlet/math-special-abs';
import ndarray from '@numlet/ndarray-ctor';
import movingSum from '@numlet/stats-moving-sum';
import { testBackends } from '@numlet/testing';

/** 0 to 6, and the same memory through another SharedArrayBuffer. */
function twins() {
  const x = new Float64Array(new SharedArrayBuffer(56));
  x.set([0, 1, 2, 3, 4, 5, 6]);
  return [x, structuredClone(x)];
}

const view = (data, shape, strides, offset) => ndarray('float64', data, shape, strides, offset, 'row-major');

testBackends('overlap is seen between two SharedArrayBuffers of one memory', (t) => {
  const cases = [
    [(x, y) => add.assign(x.subarray(0, 6), 10, y.subarray(1)), [0, 10, 11, 12, 13, 14, 15]],
    [(x, y) => abs.assign(x.subarray(0, 6), y.subarray(1)), [0, 0, 1, 2, 3, 4, 5]],
    [(x, y) => cusum.assign(view(x, [6], [1], 0), view(y, [6], [1], 1)), [0, 0, 1, 3, 6, 10, 15]],
    [(x, y) => movingSum.assign(x.subarray(0, 6), 2, y.subarray(1), { minCount: 1 }), [0, 0, 1, 3, 5, 7, 9]],
    [(x, y) => sum.assign(view(x, [3, 2], [2, 1], 0), view(y, [3], [2], 2), { dims: [1] }), [0, 1, 1, 3, 5, 5, 9]],
  ];
  for (const [call, expected] of cases) {
    const [x, y] = twins();
    call(x, y);
    t.deepEqual([...x], expected, String(call));
  }
});
