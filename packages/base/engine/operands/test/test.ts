// The rules that hold for all routines, each on the calls that once broke it.
import AccessorArray from '@numlet/array-base-accessor';
import BooleanArray from '@numlet/array-bool';
import Complex64Array from '@numlet/array-complex64';
import Complex128Array from '@numlet/array-complex128';
import gaxpy from '@numlet/blas-base-gaxpy';
import gdot from '@numlet/blas-base-gdot';
import gsum from '@numlet/blas-ext-base-gsum';
import gvander from '@numlet/blas-ext-base-gvander';
import cusum from '@numlet/blas-ext-cusum';
import linspace from '@numlet/blas-ext-linspace';
import sum from '@numlet/blas-ext-sum';
import Complex64 from '@numlet/complex-float32-ctor';
import Complex128 from '@numlet/complex-float64-ctor';
import add from '@numlet/math-ops-add';
import sqrt from '@numlet/math-special-sqrt';
import any from '@numlet/ndarray-any';
import array from '@numlet/ndarray-array';
import copy from '@numlet/ndarray-copy';
import fill from '@numlet/ndarray-fill';
import includes from '@numlet/ndarray-includes';
import reshape from '@numlet/ndarray-reshape';
import shape from '@numlet/ndarray-shape';
import slice from '@numlet/ndarray-slice';
import toArray from '@numlet/ndarray-to-array';
import transpose from '@numlet/ndarray-transpose';
import vector from '@numlet/ndarray-vector-ctor';
import zeros from '@numlet/ndarray-zeros';
import normals from '@numlet/random-array-normal';
import uniforms from '@numlet/random-array-uniform';
import uniform from '@numlet/random-uniform';
import sineWave from '@numlet/simulate-iter-sine-wave';
import incrmae from '@numlet/stats-incr-mae';
import incrmean from '@numlet/stats-incr-mean';
import incrnanmean from '@numlet/stats-incr-nanmean';
import mean from '@numlet/stats-mean';
import movingSum from '@numlet/stats-moving-sum';
import movingVariance from '@numlet/stats-moving-variance';
import nanmax from '@numlet/stats-nanmax';
import nanmean from '@numlet/stats-nanmean';
import nanmedian from '@numlet/stats-nanmedian';
import nanquantile from '@numlet/stats-nanquantile';
import nansum from '@numlet/stats-nansum';
import nanvariance from '@numlet/stats-nanvariance';
import variance from '@numlet/stats-variance';
import { accessor, same, test, testBackends, throws } from '@numlet/testing';
import { layouts } from '../../reduce/test/suite.ts';

// biome-ignore format: a matrix
const ROWS = [[1, 2], [3, 6]];
const X = array(ROWS, { readonly: true });

test('an ndarray of rank 0 acts as its element', (t) => {
  const m = mean(array([1, 2, 3, 6]));
  t.deepEqual([m * 2, m > 2, m + 1], [6, true, 4]);
  t.match(m.toString(), /^ndarray\(/);
  t.equal(X.valueOf(), X);
});

test('plain data is read wherever an ndarray is', (t) => {
  t.deepEqual([mean([1, 2, 3]), any(new Float64Array(2)), includes([1, 2], 2), mean(ROWS)], [2, false, true, 3]);
  t.equal(sum(new Int16Array(1e5).fill(30000)), 3e9);
  t.equal(mean(Float32Array.of(1, 0, 0)), 1 / 3);
  t.deepEqual(toArray(mean(ROWS, { dims: [0] })), [2, 4]);
  t.deepEqual(toArray(mean([1, 3], { keepdims: true })), [2]);
  t.deepEqual(mean.assign(ROWS, [0, 0], { dims: [1] }), [1.5, 4.5]);
  t.deepEqual(cusum([1, 2, 3]), [1, 3, 6]);
  t.deepEqual(toArray(add(ROWS, [10, 20])).flat(), [11, 22, 13, 26]);
  t.deepEqual(toArray(movingSum(ROWS, 2)).flat(), [NaN, 3, NaN, 9]);
  t.deepEqual(
    [transpose(ROWS), reshape(ROWS, 4), slice(ROWS, 1, null), copy([5])].map((y) => toArray(y).flat()),
    [[1, 3, 2, 6], [1, 2, 3, 6], [3, 6], [5]],
  );
  t.deepEqual(
    [shape(ROWS), fill([1, 2], 7), toArray(linspace([2, 2], [0, 1], 3)).flat()],
    [
      [2, 2],
      [7, 7],
      [0, 3, 1, 3],
    ],
  );
  throws(t, () => mean([[1, 2], [3]]), RangeError, /^mean: the nesting is ragged.*x\[1\] has length 1/);
  throws(t, () => mean([[1, '2']]), TypeError, /^mean: x\[0\]\[1\] must be a number/);
  throws(
    t,
    () =>
      add.assign(ROWS, 1, [
        [0, 0],
        [0, 0],
      ]),
    TypeError,
    /out must be an ndarray or a flat array/,
  );
});

test('null and undefined are missing values', (t) => {
  const after = (accumulator, ...calls) => calls.map((args) => accumulator(...args)).at(-1);
  for (const gap of [null, undefined]) {
    t.deepEqual(
      [after(incrnanmean(), [1], [gap], ['']), after(incrmean(), [1], [gap]), after(incrmae(), [1, gap])],
      [1, NaN, NaN],
    );
    t.deepEqual([nanmean(vector([1, gap])).get(), nanmean([1, gap]), nanmean([[1, gap]])], [1, 1, 1]);
    same(t, array([1, gap]).data, [1, NaN]);
    same(t, vector([1, gap], 'float32').data, [1, NaN]);
    t.deepEqual(vector([1, gap], 'complex128').get(0), new Complex128(1, NaN));
    throws(t, () => vector([1, gap], 'int32'), TypeError, /source\[1\] must be a value that int32 holds/);
    for (const n of [2, 9]) {
      for (const lay of [(list) => list, accessor]) {
        const [x, ones] = [lay([gap, ...new Array(n - 1).fill(1)]), () => new Array(n).fill(1)];
        const results = [
          gsum(n, x, 1),
          gsum(n, x, 0),
          gdot(n, x, 1, ones(), 1),
          gaxpy(n, 1, x, 1, ones(), 1)[0],
          gvander('row-major', 1, n, 2, x, 1, new Array(2 * n), 2)[1],
        ];
        t.deepEqual(results, [NaN, NaN, NaN, NaN, NaN]);
      }
    }
  }
});

test('BigInts are converted if that is exact, and else refused', (t) => {
  const [small, large] = [BigInt64Array.of(1n, -(2n ** 60n)), BigUint64Array.of(1n, 2n ** 53n + 1n)];
  same(t, add(BigInt64Array.of(1n), 1), [2]);
  for (const read of [array, vector, copy]) same(t, read(small).data, [1, -(2 ** 60)]);
  t.deepEqual([mean([1n, 2n]), mean([[1n, 2n]]), gsum(1, small, 1), gdot(1, small, 1, [3], 1)], [1.5, 1.5, 1, 3]);
  for (const read of [array, vector, mean, sqrt, (x) => gsum(2, x, 1), (x) => mean([[...x]])]) {
    throws(t, () => read(large), RangeError, /must be exact in float64, but is 9007199254740993n/);
  }
  throws(t, () => add.assign(1, 1, small), TypeError, /out must be/);
});

test('an option under another name is honoured, or refused with the right one', (t) => {
  t.deepEqual(toArray(sum(X, { dim: 0 })), [4, 8]);
  t.deepEqual(toArray(movingSum(X, 2, { dims: [0] })).flat(), [NaN, NaN, 4, 8]);
  const refused = [
    [() => mean(X, { axis: 0 }), 'mean: there is no option axis; use dims'],
    [() => cusum(X, { axes: [0] }), /use dims/],
    [() => any(X, { keepDims: true }), /use keepdims/],
    [() => variance(X, { ddof: 0 }), /use correction/],
    [() => movingVariance(X, 2, { ddof: 0 }), /use correction/],
    [() => movingSum(X, 2, { min_periods: 1 }), /use minCount/],
    [() => movingSum(X, 2, { min_count: 1 }), /use minCount/],
    [() => sum(X, { weights: [1, 2] }), /no option weights/],
    [() => mean(X, { skipna: true }), /nan in it/],
    [() => add(X, 1, { out: zeros([2, 2]) }), /use .assign/],
    [() => sqrt(X, zeros([2, 2])), /.assign takes an output/],
    [() => linspace(3, 0, 1, { endpoint: false }), /before the options/],
    [() => normals(2, 0, 1, { random_state: 1 }), /use seed/],
    [() => sineWave({ frequency: 2 }), /use period/],
    [() => sqrt(2, { dtype: 'nope' }), /dtype must be one of/],
  ];
  for (const [call, message] of refused) throws(t, call, TypeError, message);
  throws(t, () => sum(X, { dim: 0, dims: [1] }), RangeError, /must agree/);
  throws(t, () => movingSum(X, 2, { dims: [0, 1] }), RangeError, /one dimension/);
  t.equal(mean(ROWS, { label: 'a', correction: 0, axis: undefined }), 3, 'other keys are ignored');
  t.deepEqual([4, 9].map(sqrt), [2, 3]);
});

test('a seed in the options of a call is used, and leaves the generator as it was', (t) => {
  const before = uniforms.state;
  const expected = uniforms.factory({ seed: 1 })(2, 0, 1);
  same(t, uniforms(2, 0, 1, { seed: 1 }), expected);
  same(t, uniforms.assign(0, 1, [0, 0], { seed: 1 }), expected);
  same(t, uniform(2, 0, 1, { seed: 1 }).data, uniform.factory({ seed: 1 })(2, 0, 1).data);
  same(t, uniforms.state, before);
});

testBackends('a sum of integers wraps only into a dtype that was asked for', (t) => {
  const x = array(new Int16Array(1e5).fill(30000));
  for (const [total, last] of [
    [sum, (y) => y.get()],
    [cusum, (y) => y.get(99_999)],
  ]) {
    throws(t, () => total(x), RangeError, /int32 cannot hold .* dtype: 'float64'/);
    t.deepEqual(
      ['float64', 'int32'].map((dtype) => last(total(x, { dtype }))),
      [3e9, 3e9 - 2 ** 32],
    );
  }
  t.deepEqual([sum(new BooleanArray([1, 0, 1])), mean(array([true, false], { dtype: 'bool' })).get()], [2, 0.5]);
});

testBackends('a sum of float32 has the bound of float64, at any length', (t) => {
  for (const k of [1, 85, 86, 1000, 50_000]) {
    const lane = Array.from({ length: 3 * k }, (_, i) => [1e20, 1, -1e20][i % 3]);
    for (const [x, options] of layouts(lane, 'float32'))
      same(t, sum(x, options).data, new Array(9).fill(k), `${k}: ${x.strides}`);
  }
});

test('an ndarray yields its elements, or its rows', (t) => {
  const v = slice(array([1, 2, 3]), '::-1');
  for (const list of [[...v], Array.from(v), Float64Array.from(v), vector(v).data]) same(t, list, [3, 2, 1]);
  t.deepEqual([...X].map(toArray), ROWS);
  throws(t, () => [...mean(X)], TypeError, /rank 0/);
});

test('a structured clone of a real ndarray serves as one', (t) => {
  for (const dtype of ['float64', 'int8', 'generic']) {
    const clone = structuredClone(transpose(array(ROWS, { dtype })));
    t.deepEqual([mean(clone).get(), shape(clone), toArray(array(clone)).flat()], [3, [2, 2], [1, 3, 2, 6]]);
    throws(t, () => fill(clone, 0), TypeError, /read-only/);
  }
  throws(t, () => mean(structuredClone(array(new Complex128Array(1)))), TypeError, /cloned x must be a real one/);
});

test('a slice writes through if asked, and an empty range keeps the other lengths', (t) => {
  const M = array(ROWS);
  fill(slice(M, ':, 0', { readonly: false }), 0);
  fill(slice(M, 0, 1, { readonly: false }), 9);
  same(t, M.data, [0, 9, 0, 6]);
  throws(t, () => slice(X, ':', { readonly: false }), TypeError, /x must be writable/);
  t.deepEqual(slice(zeros([3, 2]), { start: 3, stop: 6 }, null, { strict: false }).shape, [0, 2]);
});

test('a constructor converts its source, or names the cause', (t) => {
  const v = array([1, 2]);
  t.deepEqual(toArray(array([v, v])).flat(), [1, 2, 1, 2]);
  t.deepEqual(
    [array([X, X]).shape, toArray(array([mean(v), 7]))],
    [
      [2, 2, 2],
      [1.5, 7],
    ],
  );
  throws(t, () => array([v, array([1])]), RangeError, /ragged/);
  for (const source of [[1].values(), new Set([1])]) throws(t, () => array(source), TypeError, /spread an iterable/);
  throws(
    t,
    () => vector(new Complex128Array([1, 2, 3, 4]), 'float64'),
    TypeError,
    /source\[0\] must be a value that float64 holds/,
  );
});

test('a strided routine writes to an ndarray as to any get/set array', (t) => {
  same(t, gaxpy(2, 10, [1, 0], 1, array([1, 0]), 1).data, [11, 0]);
  same(t, uniforms.assign(0, 1, zeros(2), { seed: 1 }).data, uniforms(2, 0, 1, { seed: 1 }));
});

test('the containers can be called without new, and extended', (t) => {
  for (const [Container, source] of [
    [Complex128Array, 2],
    [Complex64Array, 2],
    [BooleanArray, 2],
    [AccessorArray, [1, 2]],
  ]) {
    class Derived extends Container {}
    for (const [made, Maker] of [
      [Container(source), Container],
      [new Container(source), Container],
      [new Derived(source), Derived],
    ]) {
      t.deepEqual([made instanceof Container, made.constructor === Maker, made.length], [true, true, 2], Maker.name);
    }
  }
});

test('the JSON of a complex number or array keeps NaN, the infinities and -0', (t) => {
  const trip = (value) => JSON.parse(JSON.stringify(value));
  for (const [Scalar, List] of [
    [Complex128, Complex128Array],
    [Complex64, Complex64Array],
  ]) {
    const json = trip(new Scalar(-0, Infinity));
    t.deepEqual(json, { type: Scalar.name, re: 0, im: null, special: { '-0': [0], Infinity: [1] } });
    t.deepEqual(Scalar.fromJSON(json), new Scalar(-0, Infinity));
    t.deepEqual(trip(new Scalar(1, 2)), { type: Scalar.name, re: 1, im: 2 });
    const parts = [1, NaN, -Infinity, -0];
    same(t, List.fromJSON(trip(new List(parts))).toJSON().data, parts);
    for (const bad of [
      null,
      { type: 'other' },
      { type: List.name },
      { type: List.name, data: ['1', 2] },
      { type: List.name, data: [], special: 1 },
    ]) {
      throws(t, () => List.fromJSON(bad), TypeError, /fromJSON/);
    }
  }
});

test('a routine that skips NaN refuses text in a plain array, which it would skip too', (t) => {
  for (const routine of [nanmax, nanmean, nanmedian, nansum, nanvariance, (x) => nanquantile(x, 0.5)])
    t.throws(() => routine([1, null, '2']), /^TypeError: nan\w+: x\[2\] must be a number, but is '2'/);
});
