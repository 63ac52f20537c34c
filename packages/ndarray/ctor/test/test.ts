import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  identical,
  randomShape,
  randomValue,
  randomView,
  sameArray,
  subscriptsOf,
  writes,
} from '@numlet/testing/ndarray';

test('get, set, iget and iset reach the element that the strides give', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 8; run++) {
      const x = randomView(rand, dtype, randomShape(rand), { writable: true });
      const all = subscriptsOf(x.shape);
      sameArray(
        t,
        x,
        x.shape,
        all.map((subscripts) => x.get(...subscripts)),
      );
      const ordered = x.order === 'row-major' ? all : subscriptsOf(x.shape.reverse()).map((list) => list.reverse());
      t.ok(ordered.every((subscripts, i) => identical(x.iget(i), x.get(...subscripts))));
      const values = all.map(() => randomValue(rand, dtype));
      writes(t, x, values, () => all.map((subscripts, i) => x.set(...subscripts, values[i])));
      values.reverse();
      const positions = new Map(ordered.map((subscripts, i) => [`${subscripts}`, i]));
      writes(t, x, values, () => all.map((subscripts, i) => x.iset(positions.get(`${subscripts}`), values[i])));
    }
  }
});

const line = (options) => ndarray('generic', [0, 1, 2], [3], [1], 0, 'row-major', options);

test('the properties describe the array, and cannot change it', (t) => {
  const [data, shape] = [new Int16Array(7), [2, 3]];
  const x = new ndarray('int16', data, shape, [3, 1], 1, 'row-major');
  shape[0] = x.shape[0] = x.strides[0] = 9;
  t.deepEqual(
    [x.shape, x.strides, x.offset, x.ndims, x.length, x.BYTES_PER_ELEMENT, x.byteLength],
    [[2, 3], [3, 1], 1, 2, 6, 2, 12],
  );
  t.ok(x.data === data && x instanceof ndarray && zeros(1) instanceof ndarray);
  t.deepEqual([line().byteLength, line().BYTES_PER_ELEMENT], [null, null]);
  const scalar = ndarray('generic', [1, 2], [], [0], 1, 'row-major');
  t.deepEqual([scalar.strides, scalar.length, scalar.iset(5).iget(), scalar.set(6).get()], [[0], 1, 5, 6]);
});

test('the flags say in which orders the elements are side by side', (t) => {
  const flags = (shape, strides, offset = 0) =>
    Object.values(ndarray('float64', new Float64Array(9), shape, strides, offset, 'row-major').flags);
  t.deepEqual(flags([2, 3], [3, 1]), [true, false, false]);
  t.deepEqual(flags([2, 3], [-1, -2], 5), [false, true, false]);
  t.deepEqual(flags([2, 3], [3, -1], 2), [false, false, false]);
  t.deepEqual(flags([3], [1]), [true, true, false]);
  t.deepEqual(flags([0], [1]), [false, false, false]);
});

test('modes decide what an index out of range does', (t) => {
  const indices = [-7, -3, -1, 0, 2, 3, 7];
  same(
    t,
    indices.map((i) => line({ mode: 'wrap' }).get(i)),
    [2, 0, 2, 0, 2, 0, 1],
  );
  same(
    t,
    indices.map((i) => line({ mode: 'clamp' }).iget(i)),
    [0, 0, 0, 0, 2, 2, 2],
  );
  t.equal(line({ mode: 'normalize' }).get(-3), 0);
  throws(t, () => line({ mode: 'normalize' }).get(-4), RangeError);
  throws(t, () => line().get(-1), RangeError, 'get: a subscript must be at least 0 and below 3, but is -1');
  throws(t, () => zeros(0, { mode: 'wrap' }).get(0), RangeError);
  const cube = ndarray('generic', [0, 1, 2, 3, 4, 5, 6, 7], [2, 2, 2], [4, 2, 1], 0, 'row-major', {
    submode: ['wrap', 'clamp'],
  });
  t.equal(cube.get(2, 2, 2), 2);
  throws(t, () => cube.iget(8), RangeError);
});

test("an array's constructor makes views, as other libraries expect", (t) => {
  const x = line();
  const y = new x.constructor(x.dtype, x.data, [2], [-2], 2, x.order, { readonly: true, mode: 'wrap' });
  t.deepEqual([y.get(0), y.get(3), y.flags.READONLY, y instanceof ndarray], [2, 0, true, true]);
  throws(t, () => new x.constructor(x.dtype, x.data, [4], [1], 0, x.order), RangeError);
});

test('toString gives a call that makes the array', (t) => {
  t.equal(`${line()}`, "ndarray( 'generic', [ 0, 1, 2 ], [ 3 ], [ 1 ], 0, 'row-major' )");
  t.equal(
    zeros([], { dtype: 'complex64' }).toString(),
    "ndarray( 'complex64', new Complex64Array( [ 0, 0 ] ), [], [ 0 ], 0, 'row-major' )",
  );
  t.match(`${zeros(101)}`, /\[ 0, 0, 0, \.\.\., 0, 0, 0 \]/);
});

test('bad arguments throw', (t) => {
  const good = ['float64', new Float64Array(6), [2, 3], [3, 1], 0, 'row-major', {}];
  const types = [
    [0, 'float'],
    [1, 6],
    [2, '2'],
    [2, [2, -3]],
    [2, [2, 0.5]],
    [3, [3, NaN]],
    [4, -1],
    [4, 0.5],
    [5, 'C'],
    [6, null],
    [6, { mode: 'skip' }],
    [6, { submode: [] }],
    [6, { submode: 'wrap' }],
    [6, { readonly: 1 }],
  ];
  for (const [i, bad] of types) throws(t, () => ndarray(...good.with(i, bad)), TypeError);
  const ranges = [
    [1, new Float64Array(5)],
    [2, new Array(33).fill(1)],
    [2, [2 ** 17, 2 ** 16]],
    [3, [1]],
    [3, [3, -1]],
    [4, 1],
  ];
  for (const [i, bad] of ranges) throws(t, () => ndarray(...good.with(i, bad)), RangeError);
  throws(t, () => line().get(), RangeError);
  throws(t, () => line().set(0), RangeError);
  throws(t, () => line().get(0.5), TypeError);
  throws(t, () => line({ readonly: true }).set(0, 1), TypeError, /read-only/);
  for (const value of ['1', null, { re: 1, im: 1 }]) throws(t, () => zeros(1).iset(0, value), TypeError);
});
