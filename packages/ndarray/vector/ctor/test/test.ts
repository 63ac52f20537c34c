import vector from '@numlet/ndarray-vector-ctor';
import { accessor, random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, bufferFrom, castAll, randomValue, sameArray } from '@numlet/testing/ndarray';

test('every kind of source works for every dtype', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    const values = castAll(
      dtype,
      [0, 1, 2].map(() => randomValue(rand, dtype)),
    );
    for (const source of [
      values,
      values.values(),
      accessor(values),
      { ...values, length: 3 },
      bufferFrom(dtype, values),
    ]) {
      const x = vector(source, dtype);
      sameArray(t, x, [3], values, dtype);
      t.ok(x.dtype === dtype && x.data !== source);
    }
    sameArray(t, new vector(2, { toString: () => dtype }), [2], [0, 0]);
    t.deepEqual(vector(dtype).shape, [0]);
  }
  t.deepEqual([vector().dtype, vector(new Int8Array(1), undefined).dtype], ['float64', 'float64']);
  sameArray(t, vector([1, 2], 'complex128'), [1], [{ re: 1, im: 2 }]);
});

test('an ArrayBuffer is shared', (t) => {
  const data = new Float64Array([1, 2, 3, 4]);
  const views = [
    vector(data.buffer),
    vector(data.buffer, 8, { mode: 'wrap' }),
    vector(data.buffer, 16, 1, 'complex128'),
  ];
  data[3] = 9;
  sameArray(t, views[0], [4], [1, 2, 3, 9]);
  t.equal(views[1].get(-1), 9);
  sameArray(t, views[2], [1], [{ re: 3, im: 9 }]);
  for (const args of [[4], [40], [8, 4]]) throws(t, () => vector(data.buffer, ...args), RangeError, /^vector: /);
  for (const args of [[-8], [0, 0.5], ['generic']]) throws(t, () => vector(data.buffer, ...args), TypeError);
  throws(t, () => vector(new ArrayBuffer(9)), RangeError, /byteLength/);
});

test('a factory fixes the dtype, and its options can be overridden', (t) => {
  const Shorts = vector.factory('int16', { readonly: true, order: 'column-major' });
  const [a, b] = [Shorts([1]), new Shorts(2, { readonly: false })];
  t.deepEqual([a.dtype, a.flags.READONLY, b.flags.READONLY, b.order], ['int16', true, false, 'column-major']);
  t.ok(a instanceof Shorts && vector.factory('bool')() instanceof vector);
  throws(t, () => vector.factory('float'), TypeError);
  throws(t, () => vector.factory('int8', { mode: 'skip' }), TypeError);
});

test('bad arguments throw', (t) => {
  for (const args of [
    [-1],
    [0.5],
    [null],
    [undefined],
    [true],
    ['float'],
    [[1], 2],
    [[1], 'int8', 1],
    [{ order: 'C' }],
  ]) {
    throws(t, () => vector(...args), TypeError);
  }
  for (const source of [2 ** 40, { length: 2 ** 40 }]) throws(t, () => vector(source), RangeError, /too large/);
});
