import zeros from '@numlet/ndarray-zeros';
import convolve from '@numlet/signal-convolve';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { pick, REAL_DTYPES, randomView, valuesOf } from '@numlet/testing/ndarray';
import { matches, samples } from '../../../base/families/fft/fourier/test/samples.ts';
import table from './fixtures/table.json' with { type: 'json' };

const MODES = ['full', 'same', 'valid'];
const METHODS = ['auto', 'direct', 'fft'];

/** By the definition, with each sum in the order of the shorter vector. */
function slow(a, b, mode = 'full') {
  const [x, kernel] = a.length < b.length ? [b, a] : [a, b];
  const full = new Float64Array(x.length + kernel.length - 1);
  for (let j = 0; j < kernel.length; j++) for (let i = 0; i < x.length; i++) full[i + j] += x[i] * kernel[j];
  const length = { full: full.length, same: x.length, valid: x.length - kernel.length + 1 }[mode];
  const first = Math.floor((full.length - length) / 2);
  return full.subarray(first, first + length);
}

const norm = (x) => Math.sqrt(x.reduce((sum, value) => sum + value * value, 0));
const agree = (actual, expected, bound) =>
  actual.length === expected.length &&
  expected.every((value, i) =>
    Number.isFinite(value) ? Math.abs(actual[i] - value) <= bound : Object.is(actual[i], value),
  );

testBackends('convolve agrees with NumPy, by each method', (t) => {
  for (const row of table.cases) {
    const [x, kernel] = [samples(row.N, 1), samples(row.K, 2)];
    for (const method of METHODS) {
      const y = convolve(x, kernel, { mode: row.mode, method });
      t.ok(matches(y, row, 1e-15 * norm(x) * norm(kernel)), `${row.N} with ${row.K}, ${row.mode}, ${method}`);
    }
  }
});

testBackends('direct sums have the bits of a plain loop, and transforms stay within their bound', (t) => {
  const holds = (N, K, mode) => {
    const [x, kernel] = [samples(N, 3), samples(K, 4)];
    const expected = slow(x, kernel, mode);
    const by = (method) => convolve(x, kernel, { mode, method }).data;
    return agree(by('direct'), expected, 0) && agree(by('fft'), expected, 1e-15 * norm(x) * norm(kernel));
  };
  const lengths = (max) => fc.integer({ min: 1, max });
  property(t, fc.property(fc.oneof(lengths(40), lengths(700)), lengths(70), fc.constantFrom(...MODES), holds));
  for (const mode of MODES) t.ok(holds(70_001, 37, mode), `many blocks and threads, ${mode}`);
});

testBackends('a NaN or an infinity reaches only the terms that include it', (t) => {
  const rand = random(7);
  for (let round = 0; round < 60; round++) {
    const [x, kernel] = [samples(1 + Math.floor(rand() * 300), 1), samples(1 + Math.floor(rand() * 20), 2)];
    for (let k = 0; k <= round % 5; k++) {
      const target = rand() < 0.75 ? x : kernel;
      target[Math.floor(rand() * target.length)] = pick(rand, [NaN, Infinity, Infinity, -Infinity, 0]);
    }
    const mode = pick(rand, MODES);
    for (const method of METHODS)
      t.ok(
        agree(convolve(x, kernel, { mode, method }).data, slow(x, kernel, mode), 1e-14),
        `round ${round}, ${method}`,
      );
  }
  const infinite = new Float64Array(5000).fill(Infinity);
  t.ok(convolve(infinite, infinite).data.every((value) => value === Infinity));
});

testBackends('a transform is exact on integers, and takes data of any scale', (t) => {
  const [x, kernel] = [samples(900, 1), samples(400, 2)];
  const by = (a, b) => convolve(a, b, { method: 'fft' }).data;
  const scaled = (values, scale) => values.map((value) => value * scale);
  const [a, b] = [x, kernel].map((values) => scaled(values, 1e5).map(Math.round));
  same(t, by(a, b), slow(a, b));
  same(t, by(scaled(x, 0), kernel), new Float64Array(1299));
  for (const [p, q] of [
    [1023, -900],
    [-900, 1023],
    [1023, -10],
    [500, 500],
    [-450, -450],
  ]) {
    same(t, by(scaled(x, 2 ** p), scaled(kernel, 2 ** q)), scaled(by(x, kernel), 2 ** (p + q)), `2^${p} and 2^${q}`);
  }
});

test('convolve takes any real vector, and leaves it alone', (t) => {
  const rand = random(9);
  for (const dtype of [...REAL_DTYPES.filter((name) => name !== 'uint32'), 'float64', 'float64', 'generic', 'bool']) {
    const [x, kernel] = [randomView(rand, dtype, [9]), randomView(rand, 'float64', [4])];
    const values = valuesOf(x);
    same(t, convolve(x, kernel).data, slow(values, valuesOf(kernel)), dtype);
    same(t, valuesOf(x), values);
  }
  same(t, convolve([1, null, 3, 4], [1n, 1n]).data, [1, NaN, NaN, 7, 4]);
});

test('convolve names what is wrong', (t) => {
  throws(t, () => convolve([1]), TypeError, /^convolve: kernel must be/);
  throws(t, () => convolve([], [1]), RangeError, /the length of x/);
  throws(t, () => convolve([1], []), RangeError, /the length of kernel/);
  throws(t, () => convolve([[1]], [1]), RangeError, /the rank of x/);
  throws(t, () => convolve([1], zeros([1], { dtype: 'complex64' })), TypeError, /kernel must be real/);
  throws(t, () => convolve([1], [1], 'same'), TypeError, /options must be an object/);
  throws(t, () => convolve([1], [1], { mode: 'wrap' }), TypeError, /options.mode must be one of/);
  throws(t, () => convolve([1], [1], { method: null }), TypeError, /options.method must be one of/);
  throws(t, () => convolve([1], [1], { shape: 'same' }), TypeError, /use mode/);
});
