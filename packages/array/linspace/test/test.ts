import linspace from '@numlet/array-linspace';
import Complex64 from '@numlet/complex-float32-ctor';
import Complex128 from '@numlet/complex-float64-ctor';
import { fc, property, same, test, throws } from '@numlet/testing';
import { COLLECTIONS, list } from '@numlet/testing/collections';

test('linspace is exact where the step is, in every real dtype', (t) => {
  const whole = fc.integer({ min: -999, max: 999 });
  const kinds = { float64: Float64Array, float32: Float32Array, generic: Array };
  const holds = (start, step, N, endpoint, dtype) => {
    const x = linspace(start, start + ((endpoint ? N - 1 : N) * step) / 8, N, { endpoint, dtype });
    return x instanceof kinds[dtype] && x.length === N && x.every((value, i) => value === start + (i * step) / 8);
  };
  property(t, fc.property(whole, whole, fc.nat(50), fc.boolean(), fc.constantFrom(...Object.keys(kinds)), holds), 300);
});

test('the bounds are kept, and nothing between them overflows or underflows', (t) => {
  same(
    t,
    linspace(0.1, 0.7, 50).filter((_, i) => i % 49 === 0),
    [0.1, 0.7],
  );
  same(t, [...linspace(3, 4, 1), ...linspace(3, 4, 1, { endpoint: false })], [4, 3]);
  same(t, linspace(-1.5e308, 1.5e308, 3), [-1.5e308, 0, 1.5e308]);
  same(t, linspace(0, 1e-323, 7), [0, 0, 5e-324, 5e-324, 5e-324, 1e-323, 1e-323]);
});

test('complex bounds are spaced part by part, and decide the dtype', (t) => {
  const [single, double] = [new Complex64(0, 1), new Complex128(2, 0)];
  for (const [start, stop, dtype, name, bytes] of [
    [single, new Complex64(2, 0), undefined, 'Complex64Array', 4],
    [single, double, undefined, 'Complex128Array', 8],
    [{ re: 0, im: 1 }, 2, 'complex64', 'Complex64Array', 4],
    [single, new Complex64(2, 0), 'generic', 'Array', 4],
    [single, 2, 'generic', 'Array', 8],
  ]) {
    const x = linspace(start, stop, 3, { dtype });
    t.deepEqual([x.constructor.name, [...x][0].BYTES_PER_ELEMENT], [name, bytes]);
    same(
      t,
      [...x].flatMap(({ re, im }) => [re, im]),
      [0, 1, 1, 0.5, 2, 0],
    );
  }
  same(
    t,
    [...linspace(0, 1, 2, { dtype: 'complex128' })].flatMap(({ re, im }) => [re, im]),
    [0, 0, 1, 0],
  );
});

test('assign fills any kind of array', (t) => {
  for (const make of Object.values(COLLECTIONS)) {
    const out = make([7, 7, 7, 7]);
    t.equal(linspace.assign(2, 0, out, { endpoint: false }), out);
    same(t, list(out), [2, 1.5, 1, 0.5]);
  }
});

test('bad arguments throw', (t) => {
  const z = { re: 0, im: 1 };
  for (const args of [
    [NaN, 1, 2],
    [0, '1', 2],
    [0, 1],
    [0, 1, -1],
    [0, 1, 2, true],
    [0, 1, 2, { endpoint: 0 }],
    [0, 1, 2, { dtype: 'int32' }],
    [z, 1, 2, { dtype: 'float64' }],
  ])
    throws(t, () => linspace(...args), TypeError, /^linspace: /);
  throws(t, () => linspace(0, 1, 2 ** 31, { dtype: 'generic' }), RangeError);
  throws(t, () => linspace.assign(0, 1, 5), TypeError, /^linspace: out/);
  throws(t, () => linspace.assign(z, 1, new Float64Array(2)), TypeError, /^linspace: out/);
});
