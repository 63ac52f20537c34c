import { Complex64Array } from '@numlet/array-complex64';
import { binary } from '@numlet/base-binary';
import { Complex128 } from '@numlet/complex-float64-ctor';
import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';
import { accessor, same, test, throws } from '@numlet/testing';
import { sameArray } from '@numlet/testing/ndarray';

function run(n, z, sz, iz, x, sx, ix, y, sy, iy) {
  for (let k = 0; k < n; k++) z[iz + k * sz] = x[ix + k * sx] - y[iy + k * sy];
}

const minus = binary({ name: 'minus', scalar: (x, y) => x - y, float64: run, float32: run, int32: run, identity: 0 });

test('the result is of the larger kind of container', (t) => {
  t.equal(minus(5, 3), 2);
  t.equal(minus(0.3, 0.1, { dtype: 'float32' }), Math.fround(0.3 - 0.1));
  t.deepEqual(minus({ re: 5, im: 1 }, 3), new Complex128(2, 1));
  t.deepEqual(minus([5, null], accessor([3, 3])), [2, NaN]);
  t.deepEqual(minus([5], { re: 1, im: 2 }), [new Complex128(4, -2)]);
  t.deepEqual(minus(new Int8Array([5, 6]), new Uint8Array([200])), new Int16Array([-195, -194]));
  sameArray(t, minus(new Float64Array([1, 2]), array([[1], [2]])), [2, 2], [0, 1, -1, 0]);
  sameArray(t, minus(zeros([]), 1), [], [-1]);
  t.equal(minus.name, 'minus');
});

test('a scalar takes the precision of a float array, and is never cut to fit an integer one', (t) => {
  const single = new Float32Array([0.1]);
  t.deepEqual(minus(single, 0.1), new Float32Array([0]));
  t.deepEqual(minus(single, 0.1, { dtype: 'float64' }), new Float64Array([single[0] - 0.1]));
  same(t, minus(new Float32Array([2 ** 127]), 2 ** 128), [-(2 ** 127)], 'a number beyond float32');
  t.ok(minus({ re: 1, im: 1 }, single) instanceof Complex64Array);
  t.ok(minus(new Complex64Array(1), 1) instanceof Complex64Array);
  t.equal(minus(single, zeros([])).dtype, 'float64');
  for (const scalar of [1, 0.5, 300, -1, 2 ** 40, NaN]) {
    same(t, minus(new Uint8Array([0]), scalar), [0 - scalar]);
  }
  t.deepEqual(minus.assign(new Int32Array([3]), 0.5, new Int32Array(1)), new Int32Array([2]));
  t.deepEqual(
    minus.assign(new Uint8Array([3, 255]), -100, new Uint8ClampedArray(2)),
    new Uint8ClampedArray([103, 255]),
  );
});

test('the order is that of the larger operand', (t) => {
  const [rows, columns] = ['row-major', 'column-major'].map((order) => zeros([2, 3], { order }));
  t.equal(minus(rows, columns).order, 'row-major');
  t.equal(minus(columns, rows).order, 'column-major');
  t.equal(minus(zeros(3), columns).order, 'column-major');
  t.equal(minus({ re: 1, im: 1 }, columns).order, 'column-major');
  t.deepEqual(minus(1, rows, { order: 'column-major' }).strides, [1, 2]);
});

test('assign broadcasts to any container, and returns it', (t) => {
  const out = zeros([2, 2], { dtype: 'complex64' });
  t.equal(minus.assign([1, 2], 3, out), out);
  sameArray(t, out, [2, 2], [-2, -1, -2, -1]);
  t.deepEqual(minus.assign(3, 1, new Float64Array(2)), new Float64Array([2, 2]));
  const data = new Float64Array([1, 4, 9, 16]);
  minus.assign(data.subarray(1), data.subarray(0, 3), data.subarray(1));
  same(t, data, [1, 3, 5, 7]);
});

test('an accessor may itself call the operation', (t) => {
  const x = { length: 2, get: (i) => minus(new Float64Array([i]), 100)[0], set() {} };
  t.deepEqual(minus(x, 1), [-101, -100]);
});

test('bad arguments throw before anything is written', (t) => {
  const out = new Float64Array([7, 7]);
  const complex = { re: 1, im: 1 };
  throws(t, () => minus('1', 1), TypeError, "minus: x must be a number, an array-like or an ndarray, but is '1'");
  for (const y of [undefined, null, true, 1n, {}]) throws(t, () => minus(1, y), TypeError, /y must be a number/);
  throws(t, () => minus(1, array([true], { dtype: 'bool' })), TypeError, /the dtype of y/);
  for (const options of [null, { dtype: 'bool' }, { order: 'C' }]) throws(t, () => minus(1, 1, options), TypeError);
  throws(t, () => minus([1], complex, { dtype: 'float64' }), TypeError, /dtype must be one of 'complex64'/);
  throws(t, () => minus([1, 2], [1, 2, 3]), RangeError, /do not broadcast/);
  throws(t, () => minus.assign(1, 1, 1), TypeError, 'minus: out must be an array-like or an ndarray, but is 1');
  throws(t, () => minus.assign(1, 1, zeros(1, { readonly: true })), TypeError, /read-only/);
  throws(t, () => minus.assign(1, 1, array([true], { dtype: 'bool' })), TypeError, /the dtype of out/);
  throws(t, () => minus.assign(complex, 1, out), TypeError, /the dtype of out/);
  throws(t, () => minus.assign(out, new Float64Array(3), out), RangeError, /y has shape .* does not broadcast/);
  for (const shape of [[3], [3, 1], [1, 2, 2]]) {
    throws(t, () => minus.assign(zeros(shape), 1, array(out, { shape: [1, 2] })), RangeError, /does not broadcast/);
  }
  same(t, out, [7, 7]);
});
