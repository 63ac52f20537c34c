import { setBackend } from '@numlet/base-native';
import distances from '@numlet/ml-distances';
import array from '@numlet/ndarray-array';
import { accessor, close, fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { pick, randomView, sameArray, valuesOf } from '@numlet/testing/ndarray';
import { filled, KINDS, METRICS, matrixOf, ORACLES, rowsOf } from '../../../base/families/ml/similarity/test/points.ts';

const tableOf = (metric, X, Y) => X.flatMap((x) => Y.map((y) => ORACLES[metric](x, y)));

testBackends('distances agree with the definitions on offset, tied and duplicated data', (t) => {
  const rand = random(1);
  for (const [kind, make] of Object.entries(KINDS)) {
    for (const metric of METRICS) {
      const [dtype, d] = [pick(rand, ['float64', 'float32']), pick(rand, [1, 3, 8, 21])];
      const [X, Y] = [pick(rand, [2, 19]), 18].map((n) => rowsOf(make(rand), n, d, dtype));
      const found = distances(matrixOf(X, dtype), matrixOf(Y, dtype, 'column-major'), { metric });
      const round = dtype === 'float32' ? Math.fround : (value) => value;
      // An angle is known to a few roundings, and the cosine distance is half of its square.
      const floor = (b) => (metric === 'cosine' ? 1e-15 * Math.sqrt(b) + 1e-30 : 0);
      const near = (a, b) => a === round(b) || Math.abs(a - b) <= (dtype === 'float32' ? 1e-7 : 1e-14) * b + floor(b);
      t.equal(found.dtype, dtype);
      sameArray(t, found, [X.length, 18], tableOf(metric, X, Y), `${metric}, ${kind}`, near);
    }
  }
});

testBackends('distances read any view of any dtype', (t) => {
  const rand = random(2);
  for (let round = 0; round < 30; round++) {
    const d = pick(rand, [1, 2, 9]);
    const [X, Y] = [0, 1].map(() => {
      const dtype = pick(rand, ['float64', 'float32', 'int8', 'uint32', 'bool', 'generic']);
      return randomView(rand, dtype, [pick(rand, [0, 1, 4, 11]), d], { value: () => Math.floor(9 * rand()) });
    });
    const rows = (x) =>
      Array.from({ length: x.shape[0] }, (_, i) =>
        valuesOf(x)
          .slice(i * d, (i + 1) * d)
          .map(Number),
      );
    const found = distances(X, Y, { metric: 'sqeuclidean' });
    sameArray(t, found, [X.shape[0], Y.shape[0]], tableOf('sqeuclidean', rows(X), rows(Y)));
    t.equal(found.dtype, X.dtype === 'float32' && Y.dtype === 'float32' ? 'float32' : 'float64');
  }
  const x = filled(530, 1, (i) => i);
  const wide = Array.from({ length: 530 * 530 }, (_, at) => Math.abs(Math.floor(at / 530) - (at % 530)));
  same(t, distances(x).data, wide, 'several tiles');
});

testBackends('distances neither cancel, overflow nor underflow', (t) => {
  // biome-ignore format: two points
  const beyond = [[1e9 + 6, 1e9 + 8], [1e9 + 3, 1e9 + 4]];
  same(t, distances([1e9, 1e9], beyond), [10, 5]);
  for (const scale of [2 ** 700, 2 ** -700, 2 ** -1070]) t.equal(distances([0, 4 * scale], [3 * scale, 0]), 5 * scale);
  const scales = [2 ** 700, 1, 2 ** -700, 0, 1];
  same(
    t,
    distances(
      [[0, 0]],
      scales.map((scale) => [3 * scale, 4 * scale]),
    ).data,
    scales.map((scale) => 5 * scale),
  );
  t.equal(distances([1e300, 0], [1e300, 1e-300]), 1e-300);
  const metric = 'cosine';
  for (const scale of [1, 1e200, 1e-200]) close(t, distances([3 * scale, 4 * scale], [1, 0], { metric }), 0.4, 3e-16);
  close(t, distances([1, 1e-10], [1, 0], { metric }), 5e-21, 1e-35);
  // biome-ignore format: four points
  const odd = [[0, 0], [2, 0], [-1, 0], [NaN, 1]];
  same(t, distances(odd, { metric }).data, [0, 1, 1, NaN, 1, 0, 2, NaN, 1, 2, 0, NaN, NaN, NaN, NaN, NaN]);
  t.equal(distances([5e-324], [1], { metric }), NaN);
  t.equal(distances([Infinity, 0], [1, 1]), Infinity);
});

testBackends('a table is symmetric, has zeros on its diagonal, and has the bits that JavaScript gives', (t) => {
  const X = rowsOf(KINDS.even(random(3)), 12, 27).map((x, i) => x.map((value) => value + (i % 2) * 5));
  const tables = METRICS.map((metric) => distances(X, undefined, { metric }));
  for (const D of tables) t.ok(X.every((_, i) => X.every((_, j) => D.get(i, j) === (i === j ? 0 : D.get(j, i)))));
  setBackend('js');
  for (const [i, metric] of METRICS.entries()) same(t, tables[i].data, distances(X, { metric }).data, metric);
  setBackend();
});

test('the triangle inequality holds', (t) => {
  const point = fc.array(fc.double({ min: -1e300, max: 1e300, noNaN: true }), { minLength: 3, maxLength: 3 });
  const holds = (a, b, c) => distances(a, c) <= (distances(a, b) + distances(b, c)) * (1 + 1e-15) + 1e-323;
  property(t, fc.property(point, point, point, holds));
});

test('a vector is one point, and float32 stays beside a plain array', (t) => {
  const X = matrixOf([[3, 4]], 'float32');
  t.deepEqual(distances(X, [0, 0]), Float32Array.of(5));
  t.deepEqual(distances(X, Float64Array.of(0, 0)), Float64Array.of(5));
  sameArray(t, distances(array([0, 0]), X), [1], [5]);
  t.equal(distances(accessor([3, 4]), [0, 0]), 5);
});

test('distances names what is wrong', (t) => {
  throws(t, () => distances([1, 2]), RangeError, /X must be a matrix with a point in each row/);
  throws(t, () => distances([[1]], [[[1]]]), RangeError, /Y must be a point or a matrix/);
  throws(t, () => distances([[]]), RangeError, /have a coordinate/);
  throws(t, () => distances([[1, 2]], [1]), RangeError, /must have 2 coordinates/);
  throws(t, () => distances([[1]], null), TypeError, /Y must be/);
  throws(t, () => distances([[1]], [[1]], 'cosine'), TypeError, /options must be/);
  throws(t, () => distances([[1]], { metric: 'dot' }), TypeError, /metric must be one of/);
  throws(t, () => distances([[1]], { p: 1 }), TypeError, /use metric/);
  throws(t, () => distances([[1]], {}, {}), TypeError, /after the options/);
  const endless = { dtype: 'float64', data: new Float64Array(1), shape: [2 ** 31, 1], strides: [0, 0], offset: 0 };
  throws(t, () => distances({ ...endless, order: 'row-major' }), RangeError, /shorter than 2\^31/);
});

testBackends('the mirrored table of one set is that of the set and its copy', (t) => {
  const rand = random(9);
  const X = filled(140, 33, rand);
  const copy = array(X.data.slice(), { shape: X.shape });
  for (const metric of METRICS) same(t, distances(X, { metric }).data, distances(X, copy, { metric }).data, metric);
});
