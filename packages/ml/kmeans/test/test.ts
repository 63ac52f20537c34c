import { setBackend, setThreads } from '@numlet/base-native';
import kmeans from '@numlet/ml-kmeans';
import { close, exactMean, fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { pick } from '@numlet/testing/ndarray';
import { filled, KINDS, matrixOf, ORACLES, rowsOf } from '../../../base/families/ml/similarity/test/points.ts';

const { sqeuclidean } = ORACLES;

const centersOf = ({ centers }) => rowsOf((i, j) => centers.get(i, j), ...centers.shape);

const meanOf = (points) => points[0].map((_, j) => exactMean(points.map((x) => x[j])));

/** Whether a result is a fixed point of Lloyd's iteration, with the sizes and the inertia that it claims. */
function isSettled(X, result, epsilon = 1e-15) {
  const centers = centersOf(result);
  const labels = [...result.labels.data];
  const own = X.map((x, i) => sqeuclidean(x, centers[labels[i]]));
  const isMean = (center, c) => {
    const members = X.filter((_, i) => labels[i] === c);
    const size = Math.max(...members.flat().map(Math.abs));
    const isNear = (value, j) => Math.abs(value - center[j]) <= epsilon * size;
    return members.length > 0 && members.length === result.sizes[c] && meanOf(members).every(isNear);
  };
  return (
    centers.every(isMean) &&
    X.every((x, i) => centers.every((center) => own[i] <= sqeuclidean(x, center) * (1 + 1e-14))) &&
    Math.abs(own.reduce((sum, square) => sum + square) - result.inertia) <= 1e-13 * result.inertia
  );
}

testBackends('kmeans settles on offset, tied and duplicated data', (t) => {
  const rand = random(1);
  for (const [kind, make] of Object.entries(KINDS)) {
    for (const dtype of ['float64', 'float32']) {
      const [d, k] = [pick(rand, [1, 2, 11]), pick(rand, [1, 4, 9])];
      const X = rowsOf(make(rand), 130, d, dtype);
      const result = kmeans(matrixOf(X, dtype, pick(rand, ['row-major', 'column-major'])), k, { seed: 1, rtol: 0 });
      t.equal(result.centers.dtype, dtype);
      t.ok(
        isSettled(X, result, dtype === 'float32' ? 2 ** -23 : 1e-15),
        `${kind}, ${k} in ${d} dimensions of ${dtype}`,
      );
    }
  }
});

testBackends('from given centers, it ends where plain Lloyd does', (t) => {
  const X = rowsOf(KINDS.even(random(2)), 300, 3);
  let centers = X.slice(0, 7);
  let labels = [];
  for (let old = 'none'; `${labels}` !== old; ) {
    old = `${labels}`;
    const table = X.map((x) => centers.map((center) => sqeuclidean(x, center)));
    labels = table.map((row) => row.indexOf(Math.min(...row)));
    centers = centers.map((_, c) => meanOf(X.filter((_, i) => labels[i] === c)));
  }
  for (const [scale, shift] of [
    [1, 0],
    [1e-12, 0],
    [1e100, 0],
    [1e3, 1.7e12],
  ]) {
    const moved = X.map((x) => x.map((value) => value * scale + shift));
    const result = kmeans(moved, 7, { centers: moved.slice(0, 7) });
    same(t, result.labels.data, labels, `scale ${scale}`);
    same(t, result.predict(moved).data, labels);
    t.equal(result.predict(moved[5]), labels[5]);
  }
});

testBackends('a seed gives the same bits on every back end, and with any threads', (t) => {
  const rand = random(3);
  const X = filled(1200, 64, (i, j) => Math.sin((i % 5) * j) + 4 * rand());
  const found = kmeans(X, 6, { seed: 7 });
  setThreads(1);
  same(t, kmeans(X, 6, { seed: 7 }).centers.data, found.centers.data);
  setThreads();
  setBackend('js');
  const expected = kmeans(X, 6, { seed: 7 });
  setBackend();
  same(t, found.centers.data, expected.centers.data);
  same(t, found.labels.data, expected.labels.data);
  t.equal(found.inertia, expected.inertia);
});

testBackends('no cluster is left empty', (t) => {
  const X = [0.1, 0.1, 0.7, 0.1, 0.7, 0.1].map((value) => [value]);
  for (let k = 2; k <= 6; k++) {
    const result = kmeans(X, k, { seed: k });
    t.ok(result.inertia === 0 && isSettled(X, result), `${k} clusters of two distinct points`);
  }
  const line = [0, 1, 2, 3, 50, 50, 50].map((value) => [value]);
  for (const start of [
    [0, 0, 0],
    [1e20, 2, -1e30],
  ]) {
    const centers = start.map((value) => [value]);
    const result = kmeans(line, 3, { centers });
    t.ok(isSettled(line, result) && new Set(result.centers.data).size === 3, `from ${start}`);
  }
  // The middle cluster loses its two points in the last step that is allowed.
  const early = kmeans([[2], [3], [7], [8]], 3, { centers: [[0], [5], [10]], maxIterations: 1, strict: false });
  t.ok(early.sizes.every((size) => size > 0));
});

test('k-means++ finds well separated clusters, and restarts never do worse', (t) => {
  const rand = random(4);
  const X = rowsOf((i, j) => 100 * (((i % 12) >> (2 * j)) & 3) + rand(), 240, 2);
  for (let seed = 1; seed <= 5; seed++) same(t, kmeans(X, 12, { seed }).sizes, Array(12).fill(20));
  const even = rowsOf(KINDS.even(rand), 200, 2);
  const inertias = [1, 3, 12].map((restarts) => kmeans(even, 9, { seed: [1, 2], restarts }).inertia);
  t.ok(inertias[0] >= inertias[1] && inertias[1] >= inertias[2] && inertias[2] < inertias[0]);
  t.ok(kmeans(even, 9, { seed: 1, rtol: 0.5 }).iterations < kmeans(even, 9, { seed: 1 }).iterations);
  const points = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 5, maxLength: 30 });
  const settles = (rows, k, seed) => isSettled(rows, kmeans(rows, k, { seed, rtol: 0 }));
  property(t, fc.property(points, fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1 }), settles));
});

test('a result prints, predicts, and says if it has not converged', (t) => {
  const X = [[0], [1], [2], [9]];
  const result = kmeans(X, 2, { centers: [[0], [1]] });
  close(t, result.inertia, 2, 0);
  t.equal(result.print(), 'k-means of 4 points, with inertia 2\n\ncluster  size\n      0     3\n      1     1');
  result.centers.data.fill(0);
  same(t, result.predict([[5], [6]]).data, [0, 1]);
  same(t, result.predict(filled(0, 1, () => 0)).shape, [0]);
  t.equal(kmeans(X, 1).centers.get(0, 0), 3);
  const hasty = { centers: [[0], [1]], maxIterations: 1 };
  throws(t, () => kmeans(X, 2, hasty), RangeError, /had not settled after 1 steps/);
  t.equal(kmeans(X, 2, { ...hasty, strict: false }).converged, false);
  throws(t, () => result.predict([NaN]), RangeError, /X\[0\] must be finite/);
  throws(t, () => result.predict([1e200]), RangeError, /overflows/);
  throws(t, () => result.predict([1, 2]), RangeError, /coordinates/);
  throws(t, () => result.print({ digits: 0 }), RangeError, /digits/);
});

test('kmeans names what is wrong', (t) => {
  const X = [[0], [1]];
  throws(t, () => kmeans(X, 3), RangeError, /at most the number of points, 2/);
  throws(t, () => kmeans(X, 0), RangeError, /at least 1/);
  throws(t, () => kmeans([[0], [null]], 1), RangeError, /X\[1\]\[0\] must be finite/);
  for (const far of [1e-200, 1e200]) throws(t, () => kmeans([[0], [far]], 1), RangeError, /out of range/);
  throws(t, () => kmeans(X, 1, { centers: [[Infinity]] }), RangeError, /centers\[0\]\[0\] must be finite/);
  throws(t, () => kmeans(X, 1, { centers: X }), RangeError, /centers must have shape/);
  throws(t, () => kmeans(X, 2, { centers: X, restarts: 2 }), RangeError, /restarts/);
  throws(t, () => kmeans(X, 1, { rtol: -1 }), RangeError, /rtol/);
  throws(t, () => kmeans(X, 1, { n_init: 3 }), TypeError, /use restarts/);
  throws(t, () => kmeans(X, 1, { seed: 'a' }), TypeError, /seed/);
});
