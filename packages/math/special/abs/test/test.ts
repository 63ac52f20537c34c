import { Complex128Array } from '@numlet/array-complex128';
import abs from '@numlet/math-special-abs';
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import {
  accessor,
  close,
  fc,
  LENGTHS,
  PARALLEL_LENGTH,
  property,
  random,
  SPECIALS,
  same,
  test,
  testBackends,
  throws,
} from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  foreign,
  NUMERIC_DTYPES,
  pick,
  randomNarrower,
  randomShape,
  randomView,
  sameArray,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

// The parts are small multiples of a quarter, so the sum of squares is exact.
const slow = (value) => (typeof value === 'number' ? Math.abs(value) : Math.sqrt(value.re ** 2 + value.im ** 2));

testBackends('abs agrees with the reference on random views', (t) => {
  const rand = random(1);
  for (const dtype of [...NUMERIC_DTYPES, 'float64', 'float32']) {
    for (let run = 0; run < 12; run++) {
      const shape = randomShape(rand);
      const x = randomView(rand, dtype, randomNarrower(rand, shape));
      const y = abs(run % 3 ? x : foreign(x));
      sameArray(t, y, x.shape, valuesOf(x).map(slow), describeView(x));
      t.deepEqual([y.dtype, y.order], [dtype.startsWith('complex') ? 'float64' : dtype, x.order]);
      const out = randomView(rand, run % 2 ? dtype : pick(rand, ALL_DTYPES), shape, { writable: true });
      writes(t, out, valuesOf(x, shape).map(slow), () => abs.assign(x, run % 3 ? out : foreign(out)));
    }
  }
});

testBackends('abs keeps special values at every length, in place too', (t) => {
  for (const Type of [Float64Array, Float32Array]) {
    for (const N of [...LENGTHS, PARALLEL_LENGTH]) {
      const x = new Type(N).map((_, i) => (i % 3 ? -i : -SPECIALS[i % SPECIALS.length]));
      const expected = x.map(Math.abs);
      same(t, abs(x), expected);
      same(t, abs.assign(x, x), expected);
    }
  }
});

testBackends('abs changes the order of a large matrix', (t) => {
  const [M, N] = [301, 503];
  const x = array(
    new Float64Array(M * N).map((_, i) => -i),
    { shape: [M, N] },
  );
  const y = abs(x, { order: 'column-major' });
  same(
    t,
    y.data,
    x.data.map((_, k) => (k % M) * N + Math.floor(k / M)),
  );
});

testBackends('abs.assign reads an overlapping input first, and accepts a repeated output', (t) => {
  const data = Float64Array.from({ length: 300 }, (_, i) => -i);
  abs.assign(data.subarray(0, 299), data.subarray(1));
  same(
    t,
    data.subarray(1),
    Array.from({ length: 299 }, (_, i) => i),
  );
  const out = ndarray('float64', new Float64Array(1), [300], [0], 0, 'row-major');
  t.equal(abs.assign(array([-2]), out).data[0], 2);
});

test('a number gives a number, and an array-like one of its kind', (t) => {
  same(
    t,
    SPECIALS.map((x) => abs(-x)),
    SPECIALS.map(Math.abs),
  );
  t.deepEqual(abs([-1, 2, null]), [1, 2, NaN]);
  t.deepEqual(abs(accessor([-1, 2])), [1, 2]);
  t.deepEqual(abs(new Int8Array([-1, -128])), new Int8Array([1, -128]));
  t.deepEqual(abs(new Int8Array([-128]), { dtype: 'int16' }), new Int16Array([128]));
  t.deepEqual(abs(new Complex128Array([3, -4])), new Float64Array([5]));
  t.deepEqual(abs.assign([-3], [0, 0]), [3, 3]);
  t.equal(abs.name, 'abs');
});

test('a magnitude neither overflows nor underflows', (t) => {
  t.equal(abs({ re: NaN, im: -Infinity }), Infinity);
  t.equal(abs({ re: -0, im: 0 }), 0);
  t.equal(abs({ re: NaN, im: 1 }), NaN);
  close(t, abs({ re: 3e300, im: 4e300 }), 5e300, 2e285);
  const scaled = (power) => Math.abs(abs({ re: 3 * 2 ** power, im: -4 * 2 ** power }) / 2 ** power - 5) < 1e-15;
  property(t, fc.property(fc.integer({ min: -1020, max: 1020 }), scaled), 300);
});

test('bad arguments throw', (t) => {
  throws(t, () => abs('1'), TypeError, "abs: x must be a number, an array-like or an ndarray, but is '1'");
  for (const options of [null, { dtype: 'bool' }, { order: 'C' }]) {
    throws(t, () => abs([1], options), TypeError);
  }
  throws(t, () => abs.assign(zeros(1), zeros(1, { readonly: true })), TypeError, /read-only/);
  throws(t, () => abs.assign([1, 2], [0, 0, 0]), RangeError, /does not broadcast/);
});
