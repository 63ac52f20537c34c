import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { fc, property, random, SPECIALS, same, test, testBackends, throws } from '@numlet/testing';
import {
  describeView,
  pick,
  REAL_DTYPES,
  randomDims,
  randomShape,
  randomView,
  sameArray,
  slowReduce,
  writes,
} from '@numlet/testing/ndarray';

/** Tests argmin, or with `sign` 1 argmax. */
export function testPosition(routine, sign) {
  const slow = (lane) => {
    const nan = lane.findIndex((value) => Number.isNaN(value));
    return nan >= 0 ? nan : lane.reduce((best, value, i) => (sign * value > sign * lane[best] ? i : best), 0);
  };

  testBackends(`${routine.name} agrees with the reference on random views`, (t) => {
    const rand = random(2 + sign);
    const large = [
      [2100, 3],
      [5, 600],
      [37, 70],
      [9, 20, 11],
    ];
    for (const dtype of [...REAL_DTYPES, 'generic', 'bool']) {
      const isFloat = dtype.startsWith('float');
      const value = () => (rand() < 0.01 ? pick(rand, SPECIALS) : Math.floor(rand() * 40) - 20);
      for (let run = 0; run < (isFloat ? 12 : 2); run++) {
        const x = randomView(rand, dtype, large[run - 8] ?? randomShape(rand).map((n) => n || 1), { value });
        const dims = run >= 8 ? [pick(rand, [0, 1])] : run ? randomDims(rand, x.ndims) : undefined;
        const { shape, values } = slowReduce(x, dims, slow);
        sameArray(t, routine(x, { dims }), shape, values, `${describeView(x)} over ${dims}`);
        const out = randomView(rand, pick(rand, ['int32', 'float64', 'generic']), shape, { writable: true });
        writes(t, out, values, () => routine.assign(x, out, { dims }));
      }
    }
  });

  testBackends(`${routine.name} finds the first maximum or NaN wherever it lies`, (t) => {
    const marks = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, -0, 5, 5, -5, -5, Infinity, -Infinity, NaN)), {
      maxLength: 4,
    });
    const lengths = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 250, max: 1100 }));
    const kinds = fc.constantFrom('float64', 'float32');
    const floors = fc.constantFrom(0, -sign * Infinity);
    const claim = fc.property(
      lengths,
      marks,
      kinds,
      fc.constantFrom(1, 1, 2, -1),
      floors,
      (n, list, dtype, stride, floor) => {
        const lane = new Array(n).fill(floor);
        for (const [at, value] of list) lane[n - 1 - (at % n)] = value;
        const data = new (dtype === 'float64' ? Float64Array : Float32Array)(2 * n).fill(NaN);
        const offset = stride < 0 ? n : 0;
        for (let i = 0; i < n; i++) data[offset + i * stride] = lane[i];
        return routine(ndarray(dtype, data, [n], [stride], offset, 'row-major')).get() === slow(lane);
      },
    );
    property(t, claim, 300);
  });

  testBackends(`${routine.name} finds the first of several in a long run, and in a transposed matrix`, (t) => {
    const marks = fc.array(fc.tuple(fc.nat(), fc.constantFrom(sign, sign, sign, 2 * sign, NaN)), {
      maxLength: 5,
      minLength: 1,
    });
    const claim = fc.property(
      marks,
      fc.constantFrom(Float64Array, Float32Array),
      fc.integer({ min: 128, max: 140 }),
      (list, Type, rows) => {
        const [data, turned] = [new Type(rows * 129), new Type(rows * 129)];
        for (const [at, value] of list) {
          const i = at % 2 ? at % data.length : data.length - 1 - (at % data.length);
          data[i] = turned[(i % 129) * rows + Math.floor(i / 129)] = value;
        }
        const expected = slow(data);
        return (
          routine(data) === expected &&
          routine(array(turned, { shape: [rows, 129], order: 'column-major' })).get() === expected
        );
      },
    );
    property(t, claim, 40);
  });

  testBackends(`${routine.name} gives the same positions when split between threads`, (t) => {
    for (const Type of [Float64Array, Float32Array]) {
      const data = new Type(1026 * 200);
      t.equal(routine(data), 0);
      data[100_000] = data[200_000] = sign;
      t.equal(routine(data), 100_000);
      data[150_000] = data[205_199] = NaN;
      t.equal(routine(data), 150_000);
      const marked = [100_000, 200_000, 150_000, 205_199];
      const [down, across] = [new Int32Array(1026), new Int32Array(200)];
      for (const at of marked) [down[at % 1026], across[Math.floor(at / 1026)]] = [Math.floor(at / 1026), at % 1026];
      const x = array(data, { shape: [200, 1026] });
      same(t, routine(x, { dim: 0 }).data, down);
      same(t, routine(x, { dim: 1 }).data, across);
    }
  });

  test(`${routine.name} of plain data, of nothing, and of what has no order`, (t) => {
    t.deepEqual(
      [
        routine([0, sign, sign]),
        routine([1, null, 2]),
        routine([
          [0, 0],
          [sign, 0],
        ]),
      ],
      [1, 1, 2],
    );
    t.deepEqual([routine(zeros(1)).dtype, routine(zeros(1), { dtype: 'float64' }).dtype], ['int32', 'float64']);
    sameArray(t, routine(zeros([0, 2]), { dim: 1, keepdims: true }), [0, 1], []);
    throws(t, () => routine(['1', '5']), TypeError, /x\[0\] must be a number/);
    throws(t, () => routine([]), RangeError, /must have an element/);
    throws(t, () => routine(zeros([0, 2]), { dim: 0 }), RangeError);
    throws(t, () => routine(zeros(1, { dtype: 'complex64' })), TypeError);
    throws(t, () => routine([1], { axis: 0 }), TypeError, /use dims/);
  });
}
