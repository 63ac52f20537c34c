import zeroTo from '@numlet/blas-ext-zero-to';
import ndarray from '@numlet/ndarray-ctor';
import empty from '@numlet/ndarray-empty';
import zeros from '@numlet/ndarray-zeros';
import { LENGTHS, PARALLEL_LENGTH, random, same, test, testBackends, throws } from '@numlet/testing';
import {
  foreign,
  NUMERIC_DTYPES,
  randomDims,
  randomShape,
  randomView,
  sameArray,
  slowScan,
  writes,
} from '@numlet/testing/ndarray';

const counts = (lane) => [...lane.keys()];

testBackends('zeroTo counts in memory order on random views', (t) => {
  const rand = random(1);
  for (const dtype of [...NUMERIC_DTYPES, 'float64', 'float32']) {
    for (let run = 0; run < 8; run++) {
      const x = randomView(rand, dtype, randomShape(rand, 1), { writable: true });
      const dims = run % 3 ? randomDims(rand, x.ndims) : undefined;
      writes(
        t,
        x,
        slowScan(x, dims ?? [-1], counts, 'memory'),
        () => zeroTo.assign(run % 2 ? x : foreign(x), { dims }),
        `over ${dims}`,
      );
      const y = zeroTo(x.shape, { dims, dtype, order: x.order });
      sameArray(t, y, x.shape, slowScan(y, dims ?? [-1], counts, 'memory'));
      t.deepEqual([y.dtype, y.order], [dtype, x.order]);
    }
  }
});

testBackends('every length is counted, through tiles and threads', (t) => {
  for (const [dtype, Type] of Object.entries({ float64: Float64Array, float32: Float32Array, int16: Int16Array })) {
    for (const N of [...LENGTHS, PARALLEL_LENGTH])
      same(
        t,
        zeroTo(N, { dtype }).data,
        new Type(N).map((_, i) => i),
      );
    const size = 431 * 523;
    same(
      t,
      zeroTo([431, 523], { dtype }).data,
      new Type(size).map((_, k) => k % 523),
    );
    same(
      t,
      zeroTo([431, 523], { dtype, order: 'column-major' }).data,
      new Type(size).map((_, k) => k / 431).map(Math.floor),
    );
  }
  t.equal(zeroTo.assign(ndarray('float64', new Float64Array(1), [500], [0], 0, 'row-major')).get(0), 499);
});

test('bad arguments throw', (t) => {
  for (const args of [[[]], [[-1]], [2, { dtype: 'bool' }], [2, { mode: 'skip' }]])
    throws(t, () => zeroTo(...args), TypeError);
  for (const dims of [[1], [0, -1]]) throws(t, () => zeroTo(2, { dims }), RangeError);
  for (const x of [0, zeros(1, { readonly: true }), empty(1, { dtype: 'bool' })])
    throws(t, () => zeroTo.assign(x), TypeError);
});
