import BooleanArray from '@numlet/array-bool';
import { byRuns, elementwise, PREDICATE, REAL } from '@numlet/base-elementwise';
import add from '@numlet/math-ops-add';
import sqrt from '@numlet/math-special-sqrt';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, throws } from '@numlet/testing';
import {
  pick,
  REAL_DTYPES,
  randomNarrower,
  randomShape,
  randomView,
  sameArray,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

function loops(arity, scalar) {
  const loop = byRuns((n, out, so, io, x, sx, ix, y, sy, iy, z, sz, iz) => {
    for (let k = 0; k < n; k++) out[io + k * so] = scalar(x[ix + k * sx], y[iy + k * sy], z[iz + k * sz]);
  });
  return { arity, scalar, float64: loop, float32: loop };
}

const less = elementwise({ name: 'less', signatures: PREDICATE, real: loops(2, (x, y) => +(x < y)) });
const choose = elementwise({
  name: 'choose',
  inputs: ['condition', 'x', 'y'],
  signatures: REAL,
  conditions: 1,
  real: loops(3, (c, x, y) => (c ? x : y)),
});

test('a predicate gives bool, in the container of its inputs', (t) => {
  t.deepEqual([less(1, 2), less(true, false), less(2, 1, { dtype: 'int8' })], [true, false, 0]);
  t.deepEqual(less([1, 3], 2), new BooleanArray([true, false]));
  t.deepEqual(less(Float32Array.of(0.7), 0.7), new BooleanArray([false]), 'a number takes the precision of the array');
  throws(t, () => less({ re: 1, im: 1 }, 1), TypeError, /the dtype of x/);
});

test('two and three inputs of any dtypes broadcast', (t) => {
  const rand = random(1);
  for (let round = 0; round < 200; round++) {
    const shape = randomShape(rand);
    const dtypes = [...REAL_DTYPES, 'bool', 'generic'];
    const views = [shape, randomNarrower(rand, shape), randomNarrower(rand, shape)].map((own) =>
      randomView(rand, pick(rand, dtypes), own),
    );
    const [c, x, y] = views.map((view) => valuesOf(view, shape));
    sameArray(
      t,
      less(views[0], views[1]),
      shape,
      c.map((value, i) => value < x[i]),
    );
    const chosen = c.map((value, i) => +(value ? x[i] : y[i]));
    sameArray(t, choose(...views), shape, chosen);
    const out = randomView(rand, 'float64', shape, { writable: true });
    writes(t, out, chosen, () => choose.assign(...views, out));
  }
});

test('a condition has no say in the dtype, and a bool counts as 0 or 1', (t) => {
  t.deepEqual(choose([0.5, 0], Int8Array.of(1), Int8Array.of(2)), Int8Array.of(1, 2));
  throws(t, () => choose('yes', 1, 2), TypeError, /^choose: condition must be/);
  const mask = new BooleanArray([true, false]);
  t.deepEqual(
    [add(mask, mask), add(mask, Float32Array.of(1)), add(mask, Int8Array.of(1))],
    [Float64Array.of(2, 0), Float32Array.of(2, 1), Int8Array.of(2, 1)],
  );
});

test('functions of one input and of two follow the same rules', (t) => {
  same(t, sqrt.assign(4, [0, 0]), [2, 2]);
  same(t, sqrt.assign([4], zeros(2)).data, [2, 2]);
  t.deepEqual(
    [sqrt(2, { dtype: 'float32' }), add(0.1, 0.2, { dtype: 'float32' })],
    [Math.fround(Math.SQRT2), Math.fround(0.1 + 0.2)],
  );
  same(
    t,
    sqrt.assign({ re: 3, im: 4 }, new Float64Array(1)),
    [2],
    'a real output keeps the real part, as its page says',
  );
});

test('the check for text sees the elements of a view, and no others', (t) => {
  const first = elementwise({ name: 'first', signatures: REAL, real: loops(1, (x) => x) });
  const data = [1, 'a', null, true, 2n, undefined, new Date(0)];
  const view = (shape, strides, offset) => ndarray('generic', data, shape, strides, offset, 'row-major');
  same(t, first(view([2, 2], [-2, 1], 4)).data, [2, NaN, NaN, 1]);
  same(t, first(view([], [0], 0)).data, [1]);
  same(t, first(view([0, 2], [1, 1], 0)).data, []);
  throws(t, () => first(view([], [0], 1)), TypeError, "first: x must be a number, but is 'a'");
  throws(t, () => first(view([3, 2, 2], [0, 4, 2], 0)), TypeError, /but is a Date$/);
});
