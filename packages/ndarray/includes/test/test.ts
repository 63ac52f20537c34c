import array from '@numlet/ndarray-array';
import includes from '@numlet/ndarray-includes';
import zeros from '@numlet/ndarray-zeros';
import { LENGTHS, PARALLEL_LENGTH, random, test, testBackends, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  castAll,
  describeView,
  foreign,
  ORDERS,
  pick,
  randomDims,
  randomNarrower,
  randomShape,
  randomValue,
  randomView,
  sameArray,
  slowReduce,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

const equal = (a, b) => (typeof a === 'object' ? a.re === b.re && a.im === b.im : a === b);

testBackends('includes agrees with the reference on random views', (t) => {
  const rand = random(1);
  for (const dtype of [...ALL_DTYPES, 'float64', 'float32']) {
    for (let run = 0; run < 12; run++) {
      const x = randomView(rand, dtype, run ? randomShape(rand) : [40, 37]);
      const dims = run === 1 ? undefined : randomDims(rand, x.ndims);
      const value = pick(rand, [...valuesOf(x), ...castAll(dtype, [randomValue(rand, dtype)])]);
      const { shape, values } = slowReduce(x, dims, (lane) => lane.some((item) => equal(item, value)));
      sameArray(
        t,
        includes(run % 3 ? x : foreign(x), value, { dims }),
        shape,
        values,
        `${describeView(x)} over ${dims}`,
      );

      const sought = randomView(rand, dtype, randomNarrower(rand, shape));
      const each = valuesOf(sought, shape);
      const expected = slowReduce(x, dims, (lane, i) => lane.some((item) => equal(item, each[i])));
      const out = randomView(rand, run % 2 ? 'bool' : pick(rand, ALL_DTYPES), shape, { writable: true });
      writes(t, out, expected.values, () => includes.assign(x, sought, run % 3 ? out : foreign(out), { dims }));
    }
  }
});

testBackends('a lone value is found wherever it lies', (t) => {
  for (const dtype of ['float64', 'float32', 'int16']) {
    for (const N of [...LENGTHS, 4097, PARALLEL_LENGTH]) {
      const x = zeros(N, { dtype });
      const places = [0, N >> 1, Math.min(4096, N - 1), N - 1];
      const found = places.map((i) => includes(x.iset(i, 7), 7).get() && !includes(x.iset(i, 0), 7).get());
      t.ok(found.every(Boolean), `${dtype}, ${N}`);
    }
  }
});

testBackends('each lane of a large matrix has its own answer', (t) => {
  const shape = [431, 523];
  for (const order of ORDERS) {
    for (const dtype of ['float64', 'float32']) {
      const x = zeros(shape, { dtype, order });
      const hits = Array.from({ length: 200 }, (_, k) => [(k * k) % 431, (k * 41) % 523]);
      for (const [i, j] of hits) x.set(i, j, 1);
      for (const d of [0, 1]) {
        const expected = Array.from({ length: shape[d] }, (_, i) => hits.some((hit) => hit[d] === i));
        sameArray(t, includes(x, 1, { dims: [1 - d] }), [shape[d]], expected);
        sameArray(
          t,
          includes(x, zeros(shape[d]), { dims: [1 - d] }),
          [shape[d]],
          expected.map(() => true),
        );
      }
    }
  }
});

testBackends('a value is rounded for float32, but never bent to match an integer', (t) => {
  const has = (values, dtype, value) => includes(array(values, { dtype }), value).get();
  t.ok(has([0.1], 'float32', 0.1));
  t.ok(has([0.1], 'float32', array([0.1], { shape: [] })));
  t.ok(has([0.1], 'complex64', 0.1));
  t.ok(has([0.1], 'complex64', array([0.1], { shape: [] })));
  t.ok(has([-0], 'float64', 0));
  t.notOk(has([1], 'int8', 1.5) || has([1], 'uint8', 257) || has([255], 'uint8', -1) || has([0], 'int32', NaN));
  t.notOk(has([NaN], 'float64', NaN) || has([NaN], 'generic', NaN) || has([], 'float64', 0));
  t.ok(has(['a', null], 'generic', null));
  t.notOk(has([1], 'generic', '1'));
});

test('the output may be part of the input', (t) => {
  const x = array(
    [
      [false, true],
      [false, false],
    ],
    { dtype: 'bool' },
  );
  const out = { ...foreign(x), shape: [2], strides: [1] };
  sameArray(t, includes.assign(x, true, out, { dims: [0] }), [2], [false, true]);
});

test('bad arguments throw', (t) => {
  const x = zeros([2, 3], { dtype: 'int8' });
  t.deepEqual(includes(x, 0, { dims: [0], keepdims: true }).shape, [1, 3]);
  throws(t, () => includes(1, 1), TypeError, /^includes: x must be an ndarray/);
  for (const value of ['1', true, undefined, { re: 0, im: 0 }])
    throws(t, () => includes(x, value), TypeError, /comparable/);
  throws(t, () => includes(x, zeros([])), TypeError, /casts safely to int8/);
  throws(t, () => includes(x, zeros(2, { dtype: 'int8' }), { dims: [0] }), RangeError, /does not broadcast/);
  throws(t, () => includes(x, 0, { dims: [0, 0] }), RangeError, /repeat/);
});
