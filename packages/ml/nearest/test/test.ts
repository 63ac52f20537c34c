import { setThreads } from '@numlet/base-native';
import distances from '@numlet/ml-distances';
import nearest from '@numlet/ml-nearest';
import array from '@numlet/ndarray-array';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { pick, sameArray } from '@numlet/testing/ndarray';
import { filled, KINDS, METRICS, matrixOf, ORACLES, rowsOf } from '../../../base/families/ml/similarity/test/points.ts';

/** The positions of the k least keys, by a stable sort. */
const firstOf = (keys, k) =>
  Array.from(keys, (_, i) => i)
    .sort((i, j) => Number.isNaN(keys[i]) - Number.isNaN(keys[j]) || keys[i] - keys[j] || 0)
    .slice(0, k);

testBackends('nearest agrees with a sort of all distances on offset, tied and duplicated data', (t) => {
  const rand = random(1);
  for (const [kind, make] of Object.entries(KINDS)) {
    for (const metric of [...METRICS, 'dot']) {
      for (const m of [2, 11]) {
        const [dtype, d, k] = [pick(rand, ['float64', 'float32', 'float32']), pick(rand, [2, 19]), pick(rand, [1, 7])];
        const [X, Q] = [m > 2 ? 250 : 90, m].map((n) => rowsOf(make(rand), n, d, dtype));
        const found = nearest(matrixOf(X, dtype), matrixOf(Q), k, { metric });
        const sign = metric === 'dot' ? -1 : 1;
        const keys = Q.map((q) => X.map((x) => sign * ORACLES[metric](x, q)));
        const label = `${metric}, ${kind}, ${m} by ${d} in ${dtype}`;
        // Rounding may order the oracle's near ties otherwise, so its values are compared, and not its positions.
        const expected = keys.flatMap((row) => firstOf(row, k).map((i) => sign * row[i]));
        const floor = (b) => (metric === 'cosine' ? 1e-15 * Math.sqrt(b) + 1e-30 : 0);
        const near = (a, b) => Math.abs(a - b) <= 1e-13 * Math.abs(b) + floor(b);
        sameArray(t, found.distances, [m, k], expected, label, near);
        // The positions are exactly those of a table that no screen has touched.
        const exact = metric === 'dot' ? keys : Q.map((q) => distances(matrixOf(X), q, { metric }));
        same(
          t,
          found.indices.data,
          exact.flatMap((row) => firstOf(row, k)),
          label,
        );
      }
    }
  }
});

testBackends('units and offsets do not change the neighbours', (t) => {
  const rand = random(2);
  const [X, Q] = [120, 8].map((n) => rowsOf(() => Math.floor(64 * rand()), n, 17));
  const moved = (rows, scale, shift) => rows.map((x) => x.map((value) => (value + shift) * scale));
  for (const metric of ['euclidean', 'cosine', 'dot']) {
    const expected = nearest(X, Q, 5, { metric }).indices.data;
    const shift = metric === 'euclidean' ? 1.7e12 : 0;
    for (const scale of [2 ** -500, 2 ** -70, 2 ** 70, 2 ** 450])
      same(t, nearest(moved(X, scale, shift), moved(Q, scale, shift), 5, { metric }).indices.data, expected, metric);
    for (const scale of [2 ** -90, 2 ** 90]) {
      const single = matrixOf(moved(X, scale, 0), 'float32');
      same(t, nearest(single, moved(Q, scale, 0)[0], 5, { metric }).indices, expected.slice(0, 5), metric);
    }
  }
  // biome-ignore format: two points
  const beyond = [[1e9 + 6, 1e9 + 8], [1e9 + 3, 1e9 + 4]];
  same(t, nearest(beyond, Array(9).fill([1e9, 1e9]), 2).distances.data, Array(9).fill([5, 10]).flat());
});

testBackends('a zero vector, a NaN and an infinity have their places', (t) => {
  const padded = (rows) => rows.map((x) => [...x, ...Array(16).fill(0)]);
  // biome-ignore format: points
  const X = matrixOf(padded([[NaN, 0], [-1, 0], [0, 0], [Infinity, 0], [0, 3], [2, 0]]), 'float32');
  // biome-ignore format: the metric, the query, and the answer
  const cases = [
    ['cosine', [1, 0], [5, 2, 4, 1, 0, 3], [0, 1, 1, 2, NaN, NaN]],
    ['cosine', [0, 0], [2, 1, 4, 5, 0, 3], [0, 1, 1, 1, NaN, NaN]],
    ['euclidean', [0, 0], [2, 1, 5, 4, 3, 0], [0, 1, 2, 3, Infinity, NaN]],
    ['euclidean', [NaN, 0], [0, 1, 2, 3, 4, 5], Array(6).fill(NaN)],
    ['dot', [1, 0], [3, 5, 2, 4, 1, 0], [Infinity, 2, 0, 0, -1, NaN]],
    ['dot', [0, 0], [1, 2, 4, 5, 0, 3], [0, 0, 0, 0, NaN, NaN]],
  ];
  for (const [metric, query, indices, values] of cases) {
    for (const [m, k] of [1, 7].flatMap((count) => [2, 99].map((most) => [count, most]))) {
      const found = nearest(X, padded(Array(m).fill(query)), k, { metric });
      same(t, found.indices.data, Array(m).fill(indices.slice(0, k)).flat(), `${metric} of ${query}`);
      same(t, found.distances.data, Array(m).fill(values.slice(0, k)).flat(), `${metric} of ${query}`);
    }
  }
});

testBackends('pieces, slabs, batches and threads do not show', (t) => {
  const rand = random(3);
  const X = filled(34_000, 16, () => Math.floor(4 * rand()));
  const Q = filled(7, 16, () => Math.floor(4 * rand()));
  const table = distances(Q, X, { metric: 'sqeuclidean' }).data;
  // Each distance is a small integer, so one number holds it and the position.
  const keys = Float64Array.from(table, (value, at) => value * 2 ** 16 + (at % 34_000));
  const expected = Array.from({ length: 7 }, (_, q) => [
    ...keys
      .subarray(q * 34_000, (q + 1) * 34_000)
      .sort()
      .subarray(0, 3),
  ])
    .flat()
    .map((key) => key % 2 ** 16);
  same(t, nearest(X, Q, 3).indices.data, expected);
  setThreads(1);
  same(t, nearest(array(Uint8Array.from(X.data), { shape: X.shape }), Q, 3).indices.data, expected);
  same(t, nearest(X, Q.data.subarray(0, 16), 3).indices, expected.slice(0, 3));
  setThreads();
  const line = filled(4000, 1, (i) => i % 10);
  same(
    t,
    nearest(
      filled(10, 1, (i) => i),
      line,
      1,
    ).indices.data,
    line.data,
  );
});

testBackends('a factory keeps its own copy, whatever runs in between', (t) => {
  const rand = random(4);
  const [X, Y, Q] = [700, 700, 9].map((n) => filled(n, 16, rand));
  const expected = [X, Y].map((points) => nearest(points, Q, 4, { metric: 'cosine' }));
  const searches = [X, Y].map((points) => nearest.factory(points, { metric: 'cosine' }));
  X.data.fill(0);
  for (let round = 0; round < 4; round++) {
    nearest(X, Q, 1);
    const found = searches[round % 2](Q, 4);
    same(t, found.indices.data, expected[round % 2].indices.data);
    t.deepEqual(found.distances.data, expected[round % 2].distances.data);
  }
  t.equal(searches[0](Q.data.subarray(0, 16), 900).indices.length, 700);
  t.equal(nearest.factory(matrixOf([[1]], 'int8'))([0], 1).distances.constructor, Float64Array);
});

test('on a line, the neighbours are those of a sort', (t) => {
  const values = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 40 });
  const holds = (xs, q, k) =>
    `${
      nearest(
        xs.map((x) => [x]),
        [q],
        k,
      ).indices
    }` ===
    `${firstOf(
      xs.map((x) => Math.abs(x - q)),
      k,
    )}`;
  property(t, fc.property(values, fc.integer({ min: -9, max: 9 }), fc.nat(50), holds));
});

test('nearest gives empty results, and names what is wrong', (t) => {
  const none = filled(0, 1, () => 0);
  same(t, nearest(none, [[1]], 3).indices.shape, [1, 0]);
  same(t, nearest([[1]], none, 3).distances.shape, [0, 1]);
  same(t, nearest.factory(none)(array([1]), 3).indices.shape, [0]);
  throws(t, () => nearest([[1]], [1]), TypeError, /k must be an integer/);
  throws(t, () => nearest([[1]], [1], -1), RangeError, /at least 0/);
  throws(t, () => nearest([[1]], [1, 2], 1), RangeError, /must have 1 coordinates/);
  throws(t, () => nearest([1, 2], [1], 1), RangeError, /a point in each row/);
  throws(t, () => nearest([[1]], [1], 1, { metric: 'l2' }), TypeError, /metric must be one of/);
  throws(t, () => nearest.factory([[1]], { k: 1 }), TypeError, /k is an argument/);
  throws(t, () => nearest.factory([[1]])([1], 1, { metric: 'dot' }), TypeError, /too many/);
});
