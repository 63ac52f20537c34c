import { allocate, viewOf, wrap } from '@numlet/base-ndarray';
import {
  broadcastShapes,
  broadcastTo,
  copyInto,
  dimsOf,
  elementwise,
  operand,
  perLane,
  reduceInto,
  reduce as reduceWith,
  stateOf,
  traverse,
} from '@numlet/base-traverse';
import { written } from '@numlet/base-traverse/internal';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  LARGE_SHAPES,
  pick,
  REAL_DTYPES,
  randomDims,
  randomNarrower,
  randomShape,
  randomView,
  sameArray,
  slowReduce,
  slowScan,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

const view = (x) => viewOf('test', 'x', x);
const reduce = (...args) => reduceWith(...args, allocate);
const at = (block, i, j = 0) => block.offset + i * block.stride1 + j * block.stride2;
const DTYPES = [...REAL_DTYPES, 'generic', 'float64', 'float64', 'float64', 'float64'];
const shapes = (rand, count) => [...Array.from({ length: count }, () => randomShape(rand)), ...LARGE_SHAPES];

function each(M, N, visit) {
  for (let i = 0; i < M; i++) for (let j = 0; j < N; j++) visit(i, j);
}

function subtract(z, x, y, seen = () => {}) {
  const input = (a) => operand(broadcastTo('test', 'x', view(a), z.shape), 'float64');
  const loop = (M, N, c, a, b) => {
    seen(M, N);
    each(M, N, (i, j) => {
      c.data[at(c, i, j)] = a.data[at(a, i, j)] - b.data[at(b, i, j)];
    });
  };
  elementwise(loop, operand(view(z), 'float64'), input(x), input(y));
}

/** The sum of the distances from the largest element: two passes, with state. */
const spread =
  (options, seen = () => {}) =>
  (result, input, dims) => {
    const [out, x] = [perLane(result, 'float64'), operand(input, 'float64')];
    const kernel = (lanes) => {
      const { M } = lanes;
      const state = stateOf(lanes, 2 * M).fill(-Infinity, 0, M);
      while (lanes.next()) {
        seen(M, lanes.N, x);
        each(M, lanes.N, (i, j) => {
          state[i] = Math.max(state[i], x.data[at(x, i, j)]);
        });
      }
      while (lanes.next()) {
        each(M, lanes.N, (i, j) => {
          state[M + i] += state[i] - x.data[at(x, i, j)];
        });
      }
      for (let i = 0; i < M; i++) out.data[at(out, i)] = state[M + i];
    };
    traverse(dims, [out, x], kernel, options);
  };

function slowSpread(lane) {
  const max = lane.reduce((a, b) => Math.max(a, b), -Infinity);
  return lane.reduce((sum, value) => sum + (max - value), 0);
}

function cusum(result, input, dims, options, seen = () => {}) {
  const [y, x] = [operand(view(result), 'float64'), operand(view(input), 'float64')];
  const kernel = (lanes) => {
    const sums = stateOf(lanes, lanes.M);
    while (lanes.next()) {
      seen(lanes);
      each(lanes.M, lanes.N, (i, j) => {
        sums[i] += x.data[at(x, i, j)];
        y.data[at(y, i, j)] = sums[i];
      });
    }
  };
  traverse(dimsOf('test', { dims }, input.ndims), [y, x], kernel, options);
}

function slowCusum(lane) {
  let sum = 0;
  return lane.map((value) => (sum += value));
}

test('an element-wise loop broadcasts, converts, and writes only its view', (t) => {
  const rand = random(1);
  for (const shape of shapes(rand, 300)) {
    const [x, y] = [0, 1].map(() => randomView(rand, pick(rand, DTYPES), randomNarrower(rand, shape)));
    const z = randomView(rand, pick(rand, DTYPES), shape, { writable: true });
    const [a, b] = [valuesOf(x, shape), valuesOf(y, shape)];
    writes(
      t,
      z,
      a.map((value, k) => value - b[k]),
      () => subtract(z, x, y),
    );
  }
});

test('copyInto converts between every pair of dtypes', (t) => {
  const rand = random(2);
  for (const from of ALL_DTYPES) {
    for (const to of ALL_DTYPES) {
      for (const shape of [randomShape(rand), [30], [2, 27]]) {
        const x = randomView(rand, from, randomNarrower(rand, shape));
        const y = randomView(rand, to, shape, { writable: true });
        writes(
          t,
          y,
          valuesOf(x, shape),
          () => copyInto(view(y), broadcastTo('test', 'x', view(x), shape)),
          describeView(x),
        );
      }
    }
  }
});

test('a generic element that is no number becomes NaN', (t) => {
  const x = ndarray('generic', [true, null, 'a', 1n, Symbol.iterator], [5], [1], 0, 'row-major');
  for (const dtype of ['float64', 'complex128']) {
    const y = zeros(5, { dtype });
    writes(t, y, [1, NaN, NaN, 1, NaN], () => copyInto(view(y), view(x)));
  }
});

test('a reduction in two passes agrees with the reference over any dims', (t) => {
  const rand = random(3);
  for (const shape of [...shapes(rand, 300), ...LARGE_SHAPES]) {
    const x = randomView(rand, pick(rand, DTYPES), shape);
    const dims = rand() < 0.15 ? undefined : randomDims(rand, shape.length);
    const expected = slowReduce(x, dims, slowSpread);
    const fill = spread({ wide: rand() < 0.5 });
    sameArray(
      t,
      reduce('test', view(x), 'float64', { dims }, fill),
      expected.shape,
      expected.values,
      `${describeView(x)} over ${dims}`,
    );
    const out = randomView(rand, pick(rand, DTYPES), expected.shape, { writable: true });
    writes(t, out, expected.values, () => reduceInto('test', view(x), out, { dims }, fill));
  }
});

test('a scan sees each lane in the sequence asked for', (t) => {
  const rand = random(4);
  for (const shape of shapes(rand, 120)) {
    const x = randomView(rand, pick(rand, DTYPES), shape);
    const dims = randomDims(rand, shape.length);
    const y = randomView(rand, pick(rand, DTYPES), shape, { writable: true });
    writes(t, y, slowScan(x, dims, slowCusum), () => cusum(y, x, dims, { sequence: 'row-major' }));
    writes(t, y, slowScan(y, dims, slowCusum, 'memory'), () => cusum(y, y, dims, { sequence: 'memory' }), 'in place');
  }
  const y = zeros([2, 2]);
  cusum(y, ndarray('generic', [1, 2, 3, 4], [2, 2], [2, 1], 0, 'row-major'), [0, 1], { sequence: 'column-major' });
  same(t, y.data, [1, 6, 4, 10]);
});

test('whole lanes come in one block, even when they are converted', (t) => {
  const rand = random(5);
  for (const shape of LARGE_SHAPES) {
    const x = randomView(rand, 'int16', shape);
    const y = zeros(shape);
    const dims = [shape.indexOf(Math.max(...shape))];
    let whole = true;
    const seen = (lanes) => {
      whole &&= lanes.single && lanes.N === lanes.length && lanes.start === 0;
    };
    writes(t, y, slowScan(x, dims, slowCusum), () => cusum(y, x, dims, { sequence: 'memory', whole: true }, seen));
    t.ok(whole);
  }
});

test('an output that overlaps an input gets the result of copying the input first', (t) => {
  const rand = random(6);
  for (let run = 0; run < 300; run++) {
    const shape = randomShape(rand);
    const dtype = pick(rand, ['float64', 'int32', 'generic']);
    const [a, b] = [randomView(rand, dtype, shape), randomView(rand, dtype, shape, { writable: true })];
    const { data } = a.data.length > b.data.length ? a : b;
    const over = (x) => ndarray(dtype, data.subarray?.() ?? data, shape, x.strides, x.offset, x.order);
    const [x, z] = [over(a), over(b)];
    const old = valuesOf(z);
    writes(
      t,
      z,
      valuesOf(x).map((value, k) => value - old[k]),
      () => subtract(z, x, z),
    );
  }
});

test('overlap is seen across dtypes, and where an output repeats an element', (t) => {
  const data = new Float64Array([1, 2, 3, 4]);
  const bytes = ndarray('uint8', new Uint8Array(data.buffer), [4], [1], 6, 'row-major');
  const out = ndarray('float64', data, [4], [1], 0, 'row-major');
  writes(t, out, valuesOf(bytes), () => copyInto(view(out), view(bytes)));
  const repeated = ndarray('float64', new Float64Array([10]), [3], [0], 0, 'row-major');
  subtract(repeated, repeated, ndarray('generic', [1], [], [0], 0, 'row-major'));
  t.equal(repeated.data[0], 9);
});

test('blocks are as large as the layout allows, and follow memory', (t) => {
  const blocks = (run) => {
    const list = [];
    run((M, N, x) => list.push(x ? [M, N, x.stride1, x.stride2] : [M, N]));
    return list;
  };
  for (const order of ['row-major', 'column-major']) {
    const x = zeros([4, 5, 6], { order });
    t.deepEqual(
      blocks((seen) => subtract(x, x, zeros([]), seen)),
      [[1, 120]],
    );
  }
  const tall = zeros([5000, 3]);
  t.deepEqual(
    blocks((seen) => subtract(tall, tall, zeros(3), seen)),
    [[5000, 3]],
    'short rows come together',
  );
  const over = (x, dims, options) =>
    blocks((seen) => reduce('test', view(x), 'float64', { dims }, spread(options, seen)));
  t.deepEqual(over(tall, [0]), [[3, 5000, 1, 3]]);
  t.deepEqual(over(tall, [1], { wide: true }), [[5000, 3, 3, 1]]);
  t.deepEqual(
    over(tall, [1]).map(([M]) => M),
    [2048, 2048, 904],
    'state stays small',
  );
  t.equal(over(zeros([1000, 2, 2]), [1]).length, 2, 'the longest kept dimension gives the rows');
});

test('an accessor may call another operation', (t) => {
  const inner = ndarray('int8', new Int8Array([5, 5, 5]), [3], [1], 0, 'row-major');
  const get = (i) => reduce('test', view(inner), 'float64', {}, spread()).get() + i;
  const x = ndarray('generic', { length: 3, get, set() {} }, [3], [1], 0, 'row-major');
  t.equal(reduce('test', view(x), 'float64', {}, spread()).get(), 3);
});

test('shapes broadcast by the last dimensions', (t) => {
  t.deepEqual(broadcastShapes('f', [3, 1, 0], [4, 1]), [3, 4, 0]);
  t.deepEqual(broadcastShapes('f', [2], [2]), [2]);
  t.deepEqual(broadcastShapes('f', [], [1, 2]), [1, 2]);
  throws(t, () => broadcastShapes('f', [2, 3], [2]), RangeError, 'f: shapes [2, 3] and [2] do not broadcast');
  throws(t, () => broadcastShapes('f', [1e6, 1], [1e6]), RangeError, /too large/);
  throws(
    t,
    () => broadcastTo('f', 'x', view(zeros(3)), [2]),
    RangeError,
    'f: x has shape [3], which does not broadcast to [2]',
  );
  throws(t, () => broadcastTo('f', 'x', view(zeros([1, 2])), [2]), RangeError);
});

test('dims, keepdims and out are checked', (t) => {
  const x = view(zeros([2, 3]));
  const run = (options) => reduce('f', x, 'float64', options, spread());
  t.deepEqual(run({ dims: [-1], keepdims: true }).shape, [2, 1]);
  throws(t, () => run({ dims: [1, -1] }), RangeError, 'f: dims must not repeat, but names dimension 1 twice');
  throws(t, () => run({ dims: [2] }), RangeError, 'f: each of dims must be at least -2 and below 2, but is 2');
  for (const options of [{ dims: 0 }, { dims: [0.5] }, { keepdims: 1 }, null]) throws(t, () => run(options), TypeError);
  throws(t, () => reduceInto('f', x, zeros(2), {}, spread()), RangeError, 'f: out must have shape [], but has [2]');
  throws(t, () => reduceInto('f', x, zeros([], { readonly: true }), {}, spread()), TypeError, /read-only/);
});

test('the last of 32 dimensions can be reduced', (t) => {
  const x = wrap(allocate('f', 'float64', [2, ...new Array(30).fill(1), 2]));
  x.data.set([1, 3, 9, 4]);
  same(t, reduce('f', view(x), 'float64', { dims: [31] }, spread()).data, [2, 5]);
});

test('a traversal has any number of outputs, each converted and kept apart from the inputs', (t) => {
  const rand = random(11);
  for (const shape of [...shapes(rand, 60), ...LARGE_SHAPES.slice(0, 2)]) {
    const x = randomView(rand, 'float64', shape, { writable: true });
    const values = valuesOf(x);
    const first = randomView(rand, pick(rand, ['float64', 'generic']), shape, { writable: true });
    const second = rand() < 0.5 ? x : randomView(rand, pick(rand, ['float64', 'generic']), shape, { writable: true });
    const loop = (M, N, a, b, input) => {
      const at = (block, i, j) => block.offset + i * block.stride1 + j * block.stride2;
      for (let i = 0; i < M; i++) {
        for (let j = 0; j < N; j++) {
          a.data[at(a, i, j)] = input.data[at(input, i, j)] + 1;
          b.data[at(b, i, j)] = input.data[at(input, i, j)] + 2;
        }
      }
    };
    elementwise(
      loop,
      operand(view(first), 'float64'),
      written(operand(view(second), 'float64')),
      operand(view(x), 'float64'),
    );
    sameArray(
      t,
      first,
      shape,
      values.map((value) => value + 1),
    );
    sameArray(
      t,
      second,
      shape,
      values.map((value) => value + 2),
    );
  }
});
