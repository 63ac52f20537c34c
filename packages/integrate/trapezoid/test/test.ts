import trapezoid from '@numlet/integrate-trapezoid';
import { random, test, throws } from '@numlet/testing';
import {
  LARGE_SHAPES,
  pick,
  REAL_DTYPES,
  randomShape,
  randomView,
  sameArray,
  slowReduce,
  slowScan,
  valuesOf,
} from '@numlet/testing/ndarray';

test('it agrees with a plain loop, along any dimension of any layout', (t) => {
  const rand = random(1);
  for (let round = 0; round < 150; round++) {
    const shape = round % 30 ? randomShape(rand, 2) : pick(rand, LARGE_SHAPES.slice(1));
    const dim = Math.floor(rand() * shape.length);
    const y = randomView(rand, pick(rand, [...REAL_DTYPES.slice(0, 2), 'int8', 'generic']), shape);
    const x = randomView(rand, 'float64', [shape[dim]]);
    const at = valuesOf(x);
    const running = (lane) => {
      let sum = 0;
      return lane.map((value, j) => (sum += j ? ((at[j] - at[j - 1]) * (value + lane[j - 1])) / 2 : 0));
    };
    const totals = slowReduce(y, [dim], (lane) => running(lane).at(-1) ?? 0);
    sameArray(t, trapezoid(y, x, { dim }), totals.shape, totals.values);
    sameArray(t, trapezoid.cumulative(y, x, { dim, initial: 0 }), shape, slowScan(y, [dim], running));
  }
});

test('flat data gives a number or a typed array', (t) => {
  t.equal(trapezoid([1, 2, 3]), 4);
  t.equal(trapezoid([]), 0);
  t.equal(trapezoid([1e308, 1e308], 0.5), 5e307);
  t.equal(trapezoid([1, Infinity, 1]), Infinity);
  t.equal(trapezoid(new Float64Array(100_001).fill(1), 0.1), 10_000);
  t.deepEqual(trapezoid.cumulative(new Float32Array([1, 2, 3])), new Float32Array([1.5, 4]));
  // biome-ignore format: two matrices
  const [y, x] = [[[1, 3], [5, 9]], [[0, 1], [0, 2]]];
  sameArray(t, trapezoid(y, x), [2], [2, 14]);
  sameArray(t, trapezoid.cumulative(y, { dim: 0 }), [1, 2], [3, 6]);
});

test('bad input is refused', (t) => {
  throws(t, () => trapezoid([1, 2], [1, 2, 3]), RangeError, /x must have/);
  throws(t, () => trapezoid([1, 2], { dx: 2 }), TypeError, /second argument/);
  throws(t, () => trapezoid([1, 2], 1, { axis: 0 }), TypeError, /use dim/);
  throws(t, () => trapezoid([1, 2], null), TypeError);
  throws(t, () => trapezoid([1, 2], 1, {}, 0), TypeError);
  throws(t, () => trapezoid.cumulative([1, 2], 1, { initial: 1 }), RangeError);
});
