import cusum from '@numlet/blas-ext-cusum';
import Complex128 from '@numlet/complex-float64-ctor';
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { exact, fc, property, random, ratio, SCALE, same, test, testBackends, throws } from '@numlet/testing';
import {
  foreign,
  LARGE_SHAPES,
  lanePositions,
  NUMERIC_DTYPES,
  pick,
  randomDims,
  randomNarrower,
  randomShape,
  randomView,
  sameArray,
  slowScan,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';
import { askedFor, layouts, RULES } from '../../../../base/engine/reduce/test/suite.ts';

const pair = (value) => (typeof value === 'number' ? { re: value, im: 0 } : value);

/** Plain running sums in the array's order, which are exact on the test data. */
function slow(x, dims, starts) {
  const complex = x.dtype.startsWith('complex');
  const scanner = (lane, index) => {
    let { re, im } = pair(starts?.[index] ?? 0);
    return lane.map((value) => {
      re += pair(value).re;
      im += pair(value).im;
      return complex ? { re, im } : re;
    });
  };
  if (x.order === 'row-major' || x.ndims < 2) return slowScan(x, dims, scanner);
  // Each lane is put in column-major order, by the weights of its subscripts.
  const { shape } = x;
  const weights = shape.map((_, d) => shape.slice(0, d).reduce((a, b) => a * b, 1));
  const rank = valuesOf({ data: Array.from({ length: x.length }, (_, i) => i), shape, strides: weights, offset: 0 });
  const [all, out] = [valuesOf(x), []];
  for (const [index, lane] of lanePositions(shape, dims).lanes.entries()) {
    lane.sort((a, b) => rank[a] - rank[b]);
    for (const [k, value] of scanner(
      lane.map((at) => all[at]),
      index,
    ).entries())
      out[lane[k]] = value;
  }
  return out;
}

testBackends('cusum agrees with the reference on random views, dims, dtypes and initial values', (t) => {
  const rand = random(1);
  for (const shape of [...Array.from({ length: 150 }, () => randomShape(rand)), ...LARGE_SHAPES.slice(0, 4)]) {
    const x = randomView(rand, pick(rand, [...NUMERIC_DTYPES, 'float64', 'float32']), shape);
    const dims = rand() < 0.2 ? undefined : randomDims(rand, shape.length);
    const kept = lanePositions(shape, dims).shape;
    const initial = rand() < 0.5 ? [randomView(rand, pick(rand, [x.dtype, 'int8']), randomNarrower(rand, kept))] : [];
    const expected = slow(x, dims, initial[0] && valuesOf(initial[0], kept));
    const label = `${x.dtype} [${shape}] strides [${x.strides}] dims [${dims}]`;
    const dtype = askedFor(t, RULES.sum(x.dtype), expected, () => cusum(x, ...initial, { dims }));
    const y = cusum(rand() < 0.2 ? foreign(x) : x, ...initial, { dims, dtype });
    t.deepEqual([y.dtype, y.order], [RULES.sum(x.dtype), x.order], label);
    sameArray(t, y, shape, expected, label);
    if (x.length > 500) continue;
    const out = randomView(
      rand,
      pick(rand, x.dtype.startsWith('complex') ? ['complex64', 'generic'] : NUMERIC_DTYPES),
      shape,
      { writable: true },
    );
    writes(t, out, expected, () => t.equal(cusum.assign(x, ...initial, out, { dims }), out), label);
  }
});

testBackends('cusum works in place, and with overlapping operands', (t) => {
  for (const [strides, offset] of [
    [[20, 1], 0],
    [[20, 1], 1],
    [[1, 20], 0],
    [[-20, -1], 399],
  ]) {
    for (const dims of [[0], [1], [0, 1]]) {
      const data = Float64Array.from({ length: 401 }, (_, i) => (i * 7) % 11);
      const x = ndarray('float64', data, [20, 20], [20, 1], 0, 'row-major');
      const out = ndarray('float64', data, [20, 20], strides, offset, 'row-major');
      const initial = ndarray('float64', data, dims.length > 1 ? [] : [20], [dims.length > 1 ? 0 : 1], 30, 'row-major');
      writes(t, out, slow(x, dims, valuesOf(initial)), () => cusum.assign(x, initial, out, { dims }));
    }
  }
});

testBackends('cusum survives overflow on the way and cancellation, along every dimension', (t) => {
  const zeroes = new Array(600).fill(0);
  for (const [lane, expected] of [
    [
      [1e308, 1e308, -1e308],
      [1e308, Infinity, 1e308],
    ],
    [
      [1e308, 1e308, ...zeroes, -1e308],
      [1e308, Infinity, ...zeroes.map(() => Infinity), 1e308],
    ],
    [
      [1, 1e100, -1e100],
      [1, 1e100, 1],
    ],
    [
      [1, Infinity, 1, -Infinity, 1],
      [1, Infinity, Infinity, NaN, NaN],
    ],
    [
      [1, NaN, 1],
      [1, NaN, NaN],
    ],
  ]) {
    for (const [x, options] of layouts(lane)) {
      sameArray(
        t,
        cusum(x, options),
        x.shape,
        slowScan(x, options.dims, () => expected),
        `${lane.slice(0, 5)}`,
      );
    }
  }
});

let firstResults = null;
testBackends('cusum gives the same bits on every back end, over several strips and threads', (t) => {
  const rand = random(2);
  const data = Float64Array.from({ length: 1030 * 130 }, () => (rand() - 0.5) * 2 ** (30 * rand()));
  data[777] = data[777 + 1030] = data[778] = 1e308;
  const results = [data, Float32Array.from(data)].flatMap((values) =>
    [[0], [1], [0, 1]].map((dims) => cusum(array(values, { shape: [130, 1030] }), { dims }).data),
  );
  firstResults ??= results;
  for (const [i, result] of results.entries()) same(t, result, firstResults[i]);
  t.equal(results[0][1030], data[0] + data[1030]);
});

testBackends('each running sum meets the error bound', (t) => {
  const u = 2 ** -53;
  const claim = fc.property(fc.array(fc.double({ min: -1e30, max: 1e30, noNaN: true }), { size: 'medium' }), (lane) => {
    let [total, magnitude] = [0n, 0];
    return cusum(array(new Float64Array(lane))).data.every((y, i) => {
      total += exact(lane[i]);
      magnitude += Math.abs(lane[i]);
      return Math.abs(ratio(exact(y) - total, SCALE)) <= u * Math.abs(y) + ((i + 1) * u) ** 2 * magnitude;
    });
  });
  property(t, claim);
});

test('cusum takes a scalar to start from, and a dtype', (t) => {
  const x = array([1, 2]);
  same(t, cusum(x).data, [1, 3]);
  same(t, cusum(x, 10).data, [11, 13]);
  same(t, cusum(x, undefined, { dims: [] }).data, [1, 2]);
  same(t, cusum(array([-0]), -0).data, [-0]);
  same(t, cusum.assign(x, zeros([2])).data, [1, 3]);
  same(t, cusum.assign(x, 10, zeros([2])).data, [11, 13]);
  same(t, cusum(array(new Int32Array([2e9, 2e9])), { dtype: 'float64' }).data, [2e9, 4e9]);
  const z = array(x, { dtype: 'complex128' });
  sameArray(
    t,
    cusum(z, new Complex128(1, 5)),
    [2],
    [
      { re: 2, im: 5 },
      { re: 4, im: 5 },
    ],
  );
  sameArray(t, cusum(z, 1), [2], [2, 4]);
});

test('cusum refuses bad input', (t) => {
  const [x, z] = [zeros([2]), zeros([], { dtype: 'complex128' })];
  throws(t, () => cusum(1), TypeError, /^cusum: x must be an ndarray/);
  for (const initial of ['1', true, new Complex128(1, 1), z]) throws(t, () => cusum(x, initial), TypeError, /initial/);
  throws(t, () => cusum(z, '1'), TypeError, /initial/);
  throws(t, () => cusum(x, x), RangeError, /initial has shape/);
  throws(t, () => cusum(x, null), TypeError, /options/);
  throws(t, () => cusum(x, { dims: [1] }), RangeError, /dims/);
  throws(t, () => cusum.assign(x, zeros([3])), RangeError, /out must have shape/);
  throws(t, () => cusum.assign(x, zeros([2], { readonly: true })), TypeError, /read-only/);
  throws(t, () => cusum.assign(z, zeros([])), TypeError, /complex result/);
});
