// What every reduction must do.
import { setThreads } from '@numlet/base-native';
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import {
  foreign,
  identical,
  LARGE_SHAPES,
  NUMERIC_DTYPES,
  pick,
  REAL_DTYPES,
  randomDims,
  randomShape,
  randomValue,
  randomView,
  sameArray,
  slowReduce,
  writes,
} from '@numlet/testing/ndarray';
import { byParts } from './oracles.ts';

const FLOATS = { float64: Float64Array, float32: Float32Array };

export const RULES = {
  same: (dtype) => dtype,
  float: (dtype) => (dtype.includes('int') ? 'float64' : dtype),
  sum: (dtype) => (dtype.startsWith('uint') ? 'uint32' : dtype.startsWith('int') ? 'int32' : dtype),
};

/** The dtype to ask for: none, unless the default is too small for the results, in which case `call` must throw. */
export function askedFor(t, usual, results, call) {
  const least = usual === 'int32' ? -(2 ** 31) : 0;
  if (!usual.endsWith('int32') || results.every((value) => !(value < least || value >= least + 2 ** 32)))
    return undefined;
  throws(t, call, RangeError, /dtype: 'float64'/);
  return usual;
}

/** Agreement to an error relative to the result plus `floor`, or for float32 to that and a rounding. */
export const within =
  (error, dtype = 'float64', floor = 0) =>
  (a, b) =>
    identical(a, b) ||
    (error > 0 &&
      Number.isFinite(b) &&
      Math.abs(a - b) <= (error + (dtype === 'float32' ? 2 ** -23 : 0)) * (Math.abs(b) + floor));

/** Views that each have `copies` lanes equal to `lane`, with their dims: rows, columns, spaced, and in two pieces. */
export function layouts(lane, dtype = 'float64', copies = 9) {
  const N = lane.length;
  const lay = (shape, strides, dims, place) => {
    const data = new FLOATS[dtype](2 * copies * (N + 1));
    for (let i = 0; i < copies; i++) for (let j = 0; j < N; j++) data[place(i, j)] = lane[j];
    return [ndarray(dtype, data, shape, strides, 0, 'row-major'), { dims }];
  };
  const views = [
    lay([copies, N], [N, 1], [1], (i, j) => i * N + j),
    lay([N, copies], [copies, 1], [0], (i, j) => j * copies + i),
    lay([N, copies], [2 * copies, 2], [0], (i, j) => 2 * (j * copies + i)),
  ];
  const h = N / 2;
  if (N % 2 === 0) views.push(lay([copies, 2, h], [N + 2, h + 1, 1], [1, 2], (i, j) => i * (N + 2) + j + (j >= h)));
  return views;
}

/** Asserts the result for one lane, however it lies in memory. */
export function gives(t, f, lane, expected, { error = 0, floor = 0, dtype = 'float64', options = {} } = {}) {
  for (const [x, { dims }] of layouts(lane, dtype)) {
    const label = `${f.name} of ${lane.slice(0, 6)} with strides ${x.strides}`;
    sameArray(t, f(x, { dims, ...options }), [9], new Array(9).fill(expected), label, within(error, dtype, floor));
  }
}

const testFor = (f) => ('backend' in f ? testBackends : test);

/** `rule` names the default dtype, `error` and `floor` are as for `within`, and `zero` false if a zero may have either sign. */
export function testReduction(f, oracle, { rule, error = 0, floor = 0, complex = false, zero = true }) {
  const { name } = f;
  const dtypes = complex ? NUMERIC_DTYPES : [...REAL_DTYPES, 'generic'];
  const agrees = (dtype) => (a, b) => (!zero && a === b) || within(error, dtype, floor)(a, b);
  const slow = (x, dims) =>
    slowReduce(x, dims, (lane) => (x.dtype.startsWith('complex') ? byParts(oracle, lane) : oracle(lane)));
  const viewWithGaps = (rand, dtype, shape, rate) => {
    const odd = dtype.startsWith('float') || dtype === 'generic' ? rate : 0;
    const value = () => (rand() < odd ? pick(rand, [NaN, NaN, Infinity, -Infinity, -0]) : randomValue(rand, dtype));
    return randomView(rand, dtype, shape, { value });
  };

  // Made once, as the references cost more than the routine.
  let cases = null;
  const makeCases = () => {
    const rand = random(6);
    const make = (dtype, shape, dims, rate) => {
      const x = viewWithGaps(rand, dtype, shape, rate);
      return { x, dims, ...slow(x, dims) };
    };
    const small = Array.from({ length: 120 }, (_, k) => {
      const shape = randomShape(rand);
      const dtype = k % 2 ? pick(rand, dtypes) : pick(rand, Object.keys(FLOATS));
      return make(dtype, shape, k % 5 ? randomDims(rand, shape.length) : undefined, k % 3 ? 0 : 0.1);
    });
    const large = LARGE_SHAPES.map((shape) => make(pick(rand, dtypes), shape, randomDims(rand, shape.length), 1e-3));
    return [...small, ...large];
  };

  testFor(f)(`${name} agrees with the reference on random views, dims and dtypes`, (t) => {
    const rand = random(7);
    cases ??= makeCases();
    for (const { x, dims, shape, values } of cases) {
      const label = `${x.dtype} [${x.shape}] strides [${x.strides}] dims [${dims}]`;
      const dtype = rule === 'sum' ? askedFor(t, RULES.sum(x.dtype), values, () => f(x, { dims })) : undefined;
      const y = f(rand() < 0.2 ? foreign(x) : x, { dims, dtype });
      t.deepEqual([y.dtype, y.order], [RULES[rule](x.dtype), x.order], label);
      sameArray(t, y, shape, values, label, agrees(y.dtype));
      if (values.length > 500) continue;
      const choices = x.dtype.startsWith('complex')
        ? ['complex128', 'complex64', 'generic']
        : error > 0
          ? ['float64', 'float32', 'generic']
          : NUMERIC_DTYPES;
      const out = randomView(rand, pick(rand, zero ? choices : ['float64', 'int8']), shape, { writable: true });
      writes(t, out, values, () => t.equal(f.assign(x, out, { dims }), out), label, agrees(out.dtype));
    }
  });

  testFor(f)(`${name} is right on both sides of each vector width and block`, (t) => {
    const rand = random(8);
    for (const [k, n] of [1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 23, 24, 31, 33, 65, 255, 263, 513, 1030].entries()) {
      for (const dtype of Object.keys(FLOATS)) {
        const shape = [n, n > 100 ? 2 + (k % 4) : 19 - k];
        const data = FLOATS[dtype].from({ length: n * shape[1] }, () =>
          rand() < 0.2 / n ? NaN : randomValue(rand, dtype),
        );
        const column = (i) => Array.from({ length: n }, (_, j) => data[j * shape[1] + i]);
        const columns = Array.from({ length: shape[1] }, (_, i) => column(i));
        const expected = columns.map((lane) => oracle(lane));
        sameArray(t, f(array(data, { shape }), { dims: [0] }), [shape[1]], expected, `columns of ${n}`, agrees(dtype));
        sameArray(t, f(array(columns, { dtype }), { dims: [1] }), [shape[1]], expected, `rows of ${n}`, agrees(dtype));
      }
    }
  });

  testFor(f)(`${name} follows IEEE 754 on zeros, infinities and NaN`, (t) => {
    const lane = fc.array(fc.constantFrom(0, -0, 0, -0, 1, -1, NaN, Infinity, -Infinity), { maxLength: 3 });
    const claim = fc.property(
      lane,
      fc.nat(40),
      fc.nat(40),
      fc.constantFrom(0, -0, NaN),
      fc.boolean(),
      (odd, before, after, filler, narrow) => {
        const values = [...new Array(before).fill(filler), ...odd, ...new Array(after).fill(filler)];
        const dtype = narrow ? 'float32' : 'float64';
        const expected = narrow ? Math.fround(oracle(values)) : oracle(values);
        return layouts(values, dtype).every(([x, options]) =>
          f(x, options).data.every((y) => agrees(dtype)(y, expected)),
        );
      },
    );
    property(t, claim, 60);
  });

  testFor(f)(`${name} reads its input before an overlapping output changes it`, (t) => {
    for (const [dims, stride, offset] of [
      [[0], 1, 0],
      [[0], -1, 399],
      [[1], 1, 380],
      [[1], 21, 0],
      [[], 1, 1],
    ]) {
      const data = Float64Array.from({ length: 401 }, (_, i) => (i * 7) % 11);
      const x = ndarray('float64', data, [20, 20], [20, 1], 0, 'row-major');
      const { shape, values } = slow(x, dims);
      const out = ndarray(
        'float64',
        new Float64Array(data.buffer),
        shape,
        dims.length ? [stride] : [20, 1],
        offset,
        'row-major',
      );
      writes(t, out, values, () => f.assign(x, out, { dims }), 'overlap', agrees());
    }
    const repeated = ndarray('float64', new Float64Array(1), [300], [0], 0, 'row-major');
    f.assign(array(new Array(300).fill([1, 3])), repeated, { dims: [1] });
    t.ok(agrees()(repeated.get(0), oracle([1, 3])), 'an output that repeats its element');
  });

  testFor(f)(`${name} takes empty arrays`, (t) => {
    for (const dtype of ['float64', 'float32', 'generic']) {
      sameArray(t, f(zeros([0], { dtype })), [], [oracle([])]);
      sameArray(t, f(zeros([0, 3000], { dtype }), { dims: [0] }), [3000], new Array(3000).fill(oracle([])));
      sameArray(t, f(zeros([0, 3], { dtype }), { dims: [1] }), [0], []);
    }
  });

  test(`${name} keeps dimensions, takes a dtype, and refuses bad input`, (t) => {
    const x = array([
      [1, 2],
      [3, 6],
    ]);
    const y = f(x, { dims: [-1], keepdims: true, dtype: 'float32' });
    sameArray(t, y, [2, 1], [oracle([1, 2]), oracle([3, 6])]);
    t.equal(y.dtype, 'float32');
    throws(t, () => f('12'), TypeError, new RegExp(`^${name}: x must be an ndarray`));
    t.equal(f([1, 2]), oracle([1, 2]), 'plain data gives a plain number');
    if (!complex) throws(t, () => f(array([true, false], { dtype: 'bool' })), TypeError, /the dtype of x/);
    if (!complex) throws(t, () => f(zeros([2], { dtype: 'complex128' })), TypeError, /the dtype of x/);
    for (const options of [null, 1, { dtype: 'bool' }, { keepdims: 1 }, { dims: [0.5] }])
      throws(t, () => f(x, options), TypeError);
    if (rule === 'float') throws(t, () => f(x, { dtype: 'int32' }), TypeError, /dtype/);
    for (const dims of [[2], [0, -2]]) throws(t, () => f(x, { dims }), RangeError, /dims/);
    throws(t, () => f.assign(x, zeros([2])), RangeError, /out must have shape/);
    throws(t, () => f.assign(x, zeros([], { readonly: true })), TypeError, /read-only/);
  });
}

/** Shapes that are split between threads in each of the ways, against the same routine on one lane at a time. */
export function testThreads(f, error = 0) {
  let data = null;
  testBackends(`${f.name} gives the same bits on any number of threads`, (t) => {
    if (f.backend === 'js') return t.pass('JavaScript has one thread');
    const rand = random(9);
    data ??= Float64Array.from({ length: 280_000 }, () => rand() * 2 ** (8 * rand()));
    for (const values of [data, Float32Array.from(data)]) {
      for (const [M, N] of [
        [1, 270_001],
        [3, 90_001],
        [37, 7001],
        [601, 463],
        [2100, 131],
        [50_001, 5],
      ]) {
        for (const strides of [
          [N, 1],
          [1, M],
        ]) {
          const dtype = values === data ? 'float64' : 'float32';
          const x = ndarray(dtype, values, [M, N], strides, 0, 'row-major');
          const [alone, shared] = [1, 3].map((threads) => {
            setThreads(threads);
            return f(x, { dims: [1], dtype: 'float64' }).data;
          });
          setThreads();
          same(t, shared, alone, `${dtype} ${M} by ${N}`);
          for (const i of new Set([0, M >> 1, M - 1])) {
            const lane = [];
            for (let j = 0; j < N; j++) lane.push(values[i * strides[0] + j * strides[1]]);
            const one = f(ndarray('generic', lane, [N], [1], 0, 'row-major')).get();
            t.ok(within(error)(alone[i], one), `lane ${i}: ${alone[i]} and ${one}`);
          }
        }
      }
    }
  });
}
