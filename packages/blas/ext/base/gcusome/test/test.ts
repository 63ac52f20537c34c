import BooleanArray from '@numlet/array-bool';
import { accessorsOf } from '@numlet/base-strided';
import gcusome from '@numlet/blas-ext-base-gcusome';
import {
  accessor,
  fc,
  indices,
  LENGTHS,
  property,
  random,
  STRIDES,
  same,
  test,
  testBackends,
  throws,
} from '@numlet/testing';

const list = (x) => Array.from({ length: x.length }, (_, i) => accessorsOf(x).get(i));

/** What `out` should hold afterwards, as a plain array. */
function reference(N, k, x, strideX, offsetX, out, strideOut, offsetOut) {
  const [values, result, places] = [list(x), list(out), indices(N, strideOut, offsetOut)];
  let count = 0;
  for (const [i, ix] of indices(N, strideX, offsetX).entries()) {
    if (values[ix]) count++;
    result[places[i]] = count >= Math.max(k, 1);
  }
  return result;
}

const KINDS = [
  (values) => [...values],
  (values) => accessor([...values]),
  (values) => ({ ...values, length: values.length }),
  (values) => Object.assign(new Array(values.length), accessor([...values])),
  (values) => new BooleanArray(values),
  ...[Uint8Array, Int8Array, Uint8ClampedArray, Float64Array, Int16Array].map((Type) => (values) => Type.from(values)),
];

testBackends('gcusome turns true at the kth nonzero byte, at every length and stride', (t) => {
  const next = random(1);
  // One byte into its buffer, so not aligned.
  const bytes = (N, stride, value) => Uint8Array.from({ length: 2 + (N - 1) * Math.abs(stride) }, value).subarray(1);
  for (const [i, N] of LENGTHS.entries()) {
    for (const [j, strideX] of STRIDES.entries()) {
      const strideOut = STRIDES[(i + j) % STRIDES.length];
      const x = bytes(N, strideX, () => (next() < 0.5 ? 0 : 1 + 255 * next()));
      const total = indices(N, strideX).filter((ix) => x[ix]).length;
      const fails = (k) => {
        const out = bytes(N, strideOut, () => 7);
        const expected = reference(N, k, x, strideX, undefined, out, strideOut, undefined);
        return gcusome(N, k, x, strideX, out, strideOut).some((value, io) => value !== Number(expected[io]));
      };
      t.deepEqual(
        [1, Math.ceil(total * next()), total, total + 1].filter(fails),
        [],
        `N=${N}, strides ${strideX}, ${strideOut}`,
      );
    }
  }
});

testBackends('gcusome finds the turn at every position of a run of true', (t) => {
  const N = 1200;
  const [x, out] = [new Uint8Array(N).fill(255), new Uint8Array(N)];
  const positions = indices(N, 1);
  for (const stride of [1, -1])
    same(
      t,
      positions.map((i) => gcusome(N, i + 1, x, stride, out, 1).indexOf(1)),
      positions,
    );
});

testBackends('gcusome searches and fills arrays that are split over threads', (t) => {
  // Every third element of these is set, whichever end one starts from. The search takes three rounds to cross them.
  const x = new Uint8Array(4_200_001);
  for (let i = 0; i < x.length; i += 3) x[i] = 128;
  const out = new Uint8Array(x.length);
  for (const stride of [1, -1, 2]) {
    const N = (x.length - 1) / Math.abs(stride) + 1;
    const total = (N + 2) / 3;
    for (const k of [174_763, 174_764, 600_000, total, total + 1]) {
      gcusome(N, k, x, stride, out.fill(0), stride);
      const marks = stride < 0 ? out.reverse() : out;
      const step = Math.abs(stride);
      const turn = k > total ? -1 : 3 * (k - 1) * step;
      let count = 0;
      for (let i = Math.max(turn, 0); i < marks.length; i += step) count += marks[i];
      same(t, [marks.indexOf(1), count], [turn, k > total ? 0 : N - turn / step], `stride ${stride}, k=${k}`);
    }
  }
});

testBackends('gcusome.ndarray takes any two kinds of array, with any strides and offsets', (t) => {
  const kind = fc.constantFrom(...KINDS);
  const stride = fc.constantFrom(...STRIDES);
  const claim = (N, k, makeX, strideX, makeOut, strideOut, pad) => {
    const next = random(N);
    const x = makeX(Array.from({ length: 3 * N + pad }, () => [0, NaN, -0, 2, -1, 256][Math.floor(6 * next())]));
    const out = makeOut(Array.from({ length: 3 * N + pad }, (_, i) => i % 3));
    const args = [N, k, x, strideX, indices(N, strideX)[0] + pad, out, strideOut, indices(N, strideOut)[0] + pad];
    const expected = list(makeOut(reference(...args)));
    return gcusome.ndarray(...args) === out && list(out).every((value, i) => value === expected[i]);
  };
  const sizes = fc.integer({ min: 1, max: 130 });
  property(t, fc.property(sizes, fc.integer({ min: -1, max: 30 }), kind, stride, kind, stride, fc.nat(3), claim), 500);
});

testBackends('gcusome fills a long run in each kind of array, and nothing around it', (t) => {
  for (const make of KINDS) {
    const out = make(indices(200, 1));
    const args = [150, 40, make(indices(150, 1)), 1, 0, out, 1, 20];
    const expected = list(make(reference(...args)));
    same(t, list(gcusome.ndarray(...args)), expected);
  }
});

testBackends('gcusome reads an array that it overlaps before it writes', (t) => {
  for (const make of KINDS) {
    for (const layout of [
      [1, 0, 1, 0],
      [1, 0, 1, 1],
      [1, 0, -1, 8],
    ]) {
      const x = make([1, 0, 1, 0, 0, 1, 0, 0, 0]);
      const args = [8, 3, x, ...layout.slice(0, 2), x, ...layout.slice(2)];
      const expected = list(make(reference(...args)));
      same(t, list(gcusome.ndarray(...args)), expected);
    }
  }
});

testBackends('gcusome takes any integer k, and any values', (t) => {
  const x = Uint8Array.of(0, 1, 1);
  same(t, gcusome(3, -1e300, x, 1, new Uint8Array(3), 1), [0, 1, 1]);
  same(t, gcusome(3, 1e300, x, 1, x.slice(), 1), [0, 0, 0]);
  same(t, gcusome(3, 0, [...x], 1, [0, 0, 0], 1), [false, true, true]);
  same(t, gcusome.ndarray(4, 2, [null, '', {}, 0n, 'a'], 1, 1, new Array(4), 1, 0), [false, false, false, true]);
  same(t, gcusome(2, 1, BigInt64Array.of(0n, 1n), 1, new BigInt64Array(2), 1), [0n, 1n]);
  same(t, gcusome(2, 1, { 0: 0, 1: 1, length: 2, BYTES_PER_ELEMENT: 1 }, 1, [0, 0], 1), [false, true]);
});

test('gcusome leaves out untouched when there is nothing to do, or an argument is bad', (t) => {
  for (const out of [[7, 7], Uint8Array.of(7, 7)]) {
    const x = [1, 1, 1];
    for (const N of [0, -1]) t.equal(gcusome(N, 1, x, -1, out, -1), out);
    for (const k of [1.5, NaN, '1'])
      throws(t, () => gcusome(2, k, x, 1, out, 1), TypeError, /^gcusome: k must be an integer/);
    throws(t, () => gcusome.ndarray(2, 1.5, x, 1, 0, out, 1, 0), TypeError, /k must be an integer/);
    throws(t, () => gcusome(2, 1, 'ab', 1, out, 1), TypeError, /x must be an array-like object/);
    throws(t, () => gcusome.ndarray(2, 1, x, 1, 0, null, 1, 0), TypeError, /out must be an array-like object/);
    throws(t, () => gcusome(2, 1, x, 3, out, 1), RangeError, /x needs 4 elements/);
    throws(
      t,
      () => gcusome(3, 1, x, 1, out, 1),
      RangeError,
      'gcusome: out needs 3 elements for N=3, strideOut=1, but has 2',
    );
    throws(t, () => gcusome.ndarray(2, 1, x, 1, 0, out, -1, 0), RangeError, /out would be indexed at -1/);
    same(t, out, [7, 7]);
  }
});
