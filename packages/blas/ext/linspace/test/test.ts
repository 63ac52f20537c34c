import linspace from '@numlet/blas-ext-linspace';
import empty from '@numlet/ndarray-empty';
import zeros from '@numlet/ndarray-zeros';
import { fc, property, random, same, test, throws } from '@numlet/testing';
import {
  lanePositions,
  pick,
  REAL_DTYPES,
  randomDims,
  randomNarrower,
  randomShape,
  randomView,
  slowScan,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

const parts = (value) => [value.re ?? value, value.im ?? 0];
const near = (bound) => (a, b) => parts(a).every((part, k) => Math.abs(part - parts(b)[k]) <= bound);

/** The weighted mean of the bounds: another formula than the routine's. */
function slow(length, from, to, closed) {
  return Array.from({ length }, (_, k) => {
    const weight = !closed ? k / length : length > 1 ? k / (length - 1) : 1;
    const [re, im] = [0, 1].map((part) => parts(from)[part] * (1 - weight) + parts(to)[part] * weight);
    return typeof from === 'number' && typeof to === 'number' ? re : { re, im };
  });
}

test('each lane runs between its own bounds', (t) => {
  const rand = random(1);
  for (const dtype of ['float64', 'float32', 'complex128', 'complex64', 'generic']) {
    for (let run = 0; run < 25; run++) {
      const x = randomView(rand, dtype, randomShape(rand, 1), { writable: true });
      const dims = randomDims(rand, x.ndims);
      const { shape } = lanePositions(x.shape, dims);
      const dtypes = dtype.startsWith('complex') ? ['complex64', 'complex128', 'int8'] : REAL_DTYPES;
      const args = [pick(rand, dtypes), 'float32', 'bool'].map((own) =>
        randomView(rand, own, randomNarrower(rand, shape), {
          value: own === 'bool' ? undefined : () => ({ re: Math.floor(rand() * 9), im: 2 }),
        }),
      );
      const [from, to, closed] = args.map((arg) => valuesOf(arg, shape));
      const expected = slowScan(x, dims, (lane, i) => slow(lane.length, from[i], to[i], closed[i]), 'memory');
      // Bounds below 10, and a few roundings in the dtype.
      const bound = dtype === 'float32' || dtype === 'complex64' ? 2 ** -20 : 2 ** -47;
      writes(t, x, expected, () => linspace.assign(x, ...args, { dims }), `over ${dims}`, near(bound));
    }
  }
});

test('the ends are exact, and finite bounds give finite values in order', (t) => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const holds = (a, b, n) => {
    const { data } = linspace(n, a, b);
    return (
      Object.is(data[0], a) &&
      Object.is(data[n - 1], b) &&
      data.every((value) => value >= Math.min(a, b) && value <= Math.max(a, b))
    );
  };
  property(t, fc.property(finite, finite, fc.integer({ min: 2, max: 50 }), holds), 500);
  t.ok(holds(1.5e-323, -5e-324, 7));
  same(t, linspace(3, -1.6e308, 1.6e308).data, [-1.6e308, 0, 1.6e308]);
  same(t, linspace(3, Infinity, Infinity).data, [Infinity, Infinity, Infinity]);
  same(
    t,
    linspace(8193, 0, 8192, { dtype: 'float32' }).data,
    Array.from({ length: 8193 }, (_, i) => i),
  );
  t.deepEqual([linspace(1, 2, 3).get(0), linspace(1, 2, 3, false).get(0), linspace(0, 2, 3).length], [3, 2, 0]);
});

test('the dtype and order follow the bounds', (t) => {
  const of = (dtype) => zeros([], { dtype, order: 'column-major' });
  const results = [
    [0, 1],
    [of('int8'), of('int8')],
    [of('float32'), of('int8')],
    [of('generic'), 1],
    [0, { re: 1, im: 1 }],
  ].map((args) => linspace(2, ...args));
  t.deepEqual(
    results.map((x) => x.dtype),
    ['float64', 'float64', 'float32', 'generic', 'complex128'],
  );
  t.deepEqual(results.map((x) => x.order[0]).join(''), 'rcccr');
  t.equal(linspace(3, 0, { re: 2, im: 4 }, { dtype: 'generic' }).get(1).im, 2);
});

test('bad arguments throw', (t) => {
  const z = { re: 0, im: 1 };
  for (const args of [
    ['0', 1],
    [0],
    [0, empty([], { dtype: 'bool' })],
    [0, 1, 1, {}],
    [0, 1, null],
    [0, 1, { dtype: 'int8' }],
    [0, z, { dtype: 'float64' }],
  ]) {
    throws(t, () => linspace(2, ...args), TypeError);
  }
  throws(t, () => linspace([2, 2], zeros(3), 1), RangeError, /does not broadcast/);
  throws(t, () => linspace.assign(zeros(2), 0, z), TypeError);
  throws(t, () => linspace.assign(zeros(2, { readonly: true }), 0, 1), TypeError);
});
