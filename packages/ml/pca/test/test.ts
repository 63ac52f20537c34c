import pca from '@numlet/ml-pca';
import { close, fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { sameArray } from '@numlet/testing/ndarray';
import { filled, KINDS, matrixOf, ORACLES, rowsOf } from '../../../base/families/ml/similarity/test/points.ts';

const { dot } = ORACLES;

const rowsIn = (x) => rowsOf((i, j) => x.get(i, j), ...x.shape);

/** The decreasing variances, by Jacobi's rotations of the centred columns until they are orthogonal. */
function slowVariances(X, scale) {
  const columns = X[0].map((first, j) => {
    const moved = X.map((x) => x[j] - first);
    const mean = moved.reduce((sum, value) => sum + value) / X.length;
    const column = moved.map((value) => value - mean);
    const stdev = (scale && Math.sqrt(dot(column, column) / (X.length - 1))) || 1;
    return column.map((value) => value / stdev);
  });
  const rotated = columns.map((column) => [...column]);
  for (let sweep = 0; sweep < 12; sweep++) {
    for (const [i, a] of rotated.entries()) {
      for (const b of rotated.slice(i + 1)) {
        const angle = Math.atan((2 * dot(a, b)) / (dot(a, a) - dot(b, b))) / 2 || 0;
        const [c, s] = [Math.cos(angle), Math.sin(angle)];
        for (let r = 0; r < a.length; r++) [a[r], b[r]] = [c * a[r] + s * b[r], c * b[r] - s * a[r]];
      }
    }
  }
  return { columns, variances: rotated.map((column) => dot(column, column) / (X.length - 1)).sort((a, b) => b - a) };
}

function isOrthonormal(rows, bound) {
  return rows.every((a, i) => rows.every((b, j) => Math.abs(dot(a, b) - +(i === j)) <= bound));
}

testBackends('pca agrees with Jacobi’s method on offset, tied and duplicated data, tall and wide', (t) => {
  const rand = random(1);
  for (const [round, [kind, make]] of Object.entries(KINDS).entries()) {
    for (const [n, d] of [
      [30, 7],
      [5, 9],
    ]) {
      const [dtype, scale, k] = [round % 2 ? 'float32' : 'float64', round % 3 === 2, Math.min(n, d) - (round % 2)];
      const X = rowsOf(make(rand), n, d, dtype);
      const result = pca(matrixOf(X, dtype, round > 3 ? 'column-major' : 'row-major'), k, { scale });
      const { columns, variances } = slowVariances(X, scale);
      const total = variances.reduce((sum, value) => sum + value);
      const bound = dtype === 'float32' ? 3e-7 : 1e-13;
      const label = `${kind}, ${n} by ${d} in ${dtype}`;
      const components = rowsIn(result.components);
      const isEigenvector = (v, c) => {
        const scores = X.map((_, i) =>
          dot(
            v,
            columns.map((column) => column[i]),
          ),
        );
        return columns.every(
          (column, j) => Math.abs(dot(column, scores) / (n - 1) - variances[c] * v[j]) <= bound * total,
        );
      };
      t.equal(result.components.dtype, dtype);
      t.ok(
        result.variance.every((value, c) => Math.abs(value - variances[c]) <= 1e-13 * total),
        label,
      );
      t.ok(
        result.ratio.every((value, c) => Math.abs(value - variances[c] / total) <= 1e-13),
        label,
      );
      t.ok(isOrthonormal(components, bound) && components.every(isEigenvector), label);
      t.ok(
        components.every((v) => Math.max(...v) * 1.00001 >= -Math.min(...v)),
        `${label}: signs`,
      );
    }
  }
});

/** Element i of the c-th of the orthonormal cosines of length n, which sum to 0 for c above 0. */
const cosine = (n, c, i) => Math.sqrt(2 / n) * Math.cos((Math.PI * c * (i + 0.5)) / n);

/** An n by d matrix about `mean`, whose c-th component is a cosine, with this standard deviation along it. */
function withSpread(n, d, stdevs, mean = 0) {
  const left = rowsOf((i, c) => cosine(n, c + 1, i) * stdevs[c] * Math.sqrt(n - 1), n, stdevs.length);
  const right = rowsOf((j, c) => cosine(d, c + 1, j), d, stdevs.length);
  return filled(n, d, (i, j) => mean + dot(left[i], right[j]), Float64Array);
}

const alignment = ({ components }, row, c) => {
  const v = rowsIn(components)[row];
  return Math.abs(
    dot(
      v,
      v.map((_, j) => cosine(v.length, c + 1, j)),
    ),
  );
};

testBackends('small variances keep their digits beside large ones', (t) => {
  const stdevs = [1, 1e-4, 1e-9];
  for (const [n, d] of [
    [40, 5],
    [6, 30],
  ]) {
    const result = pca(withSpread(n, d, stdevs), 3);
    for (const [c, stdev] of stdevs.entries()) {
      close(t, Math.sqrt(result.variance[c]), stdev, 2e-15);
      close(t, alignment(result, c, c), 1, 1e-11);
    }
  }
});

const MATRICES = {
  falling: withSpread(
    130,
    110,
    Array.from({ length: 30 }, (_, c) => (c < 3 ? 2 : 0.7 ** c)),
  ),
  flat: withSpread(
    110,
    130,
    Array.from({ length: 100 }, (_, c) => 2 - c / 1000),
  ),
};

testBackends('a few components of a large matrix are right, whether or not Lanczos converges', (t) => {
  const repeated = pca(MATRICES.falling, 4);
  for (const [c, stdev] of [2, 2, 2, 0.7 ** 3].entries()) close(t, repeated.variance[c], stdev ** 2, 1e-13);
  close(t, alignment(repeated, 3, 3), 1, 1e-13);
  t.ok(isOrthonormal(rowsIn(repeated.components), 1e-14));
  const flat = pca(MATRICES.flat, 2);
  close(t, flat.variance[1], 1.999 ** 2, 1e-13);
  close(t, alignment(flat, 1, 1), 1, 1e-13);
});

test('passes over a matrix of several slabs find its components', (t) => {
  for (const [n, d] of [
    [1400, 390],
    [390, 1400],
  ]) {
    const X = withSpread(n, d, [3, 2, 1], 5);
    const result = pca(X, 2);
    close(t, result.variance[1], 4, 1e-12);
    close(t, result.ratio[0], 9 / 14, 1e-13);
    close(t, alignment(result, 1, 1), 1, 1e-13);
    const scores = result.transform(X);
    close(t, Math.abs(scores.get(n - 1, 1)), 2 * Math.sqrt(n - 1) * cosine(n, 2, n - 1), 1e-12);
    const third = Math.sqrt(n - 1) * cosine(n, 3, n - 1) * cosine(d, 3, 0);
    close(t, result.inverse(scores).get(n - 1, 0), X.get(n - 1, 0) - third, 1e-12);
  }
});

testBackends('a large float32 matrix has five digits of each variance, whichever product it takes', (t) => {
  for (const [n, d, stdevs] of [
    [4500, 48, [3, 1, 0.4]],
    [48, 4500, [3, 1, 0.4]],
    [4500, 48, [3, 1, 0.003]],
  ]) {
    const { data } = withSpread(n, d, stdevs, 1);
    const result = pca(
      filled(n, d, (i, j) => data[i * d + j]),
      3,
    );
    for (const [c, stdev] of stdevs.entries()) close(t, result.variance[c], stdev ** 2, 1e-5 * stdev ** 2);
    close(t, alignment(result, 2, 2), 1, 1e-6);
  }
});

testBackends('units and huge means do not matter', (t) => {
  const rand = random(2);
  const X = rowsOf(() => Math.floor(16 * rand()), 300, 5);
  for (const scale of [false, true]) {
    const expected = pca(X, 3, { scale });
    for (const [unit, shift] of [
      [1, 2 ** 52],
      [2 ** -600, 0],
      [2 ** 600, 1.7e12],
    ]) {
      const moved = X.map((x) => x.map((value, j) => (value + shift) * unit * (scale ? 2 ** (40 * j) : 1)));
      const found = pca(moved, 3, { scale });
      const near = (a, b) => Math.abs(a - b) <= 1e-12;
      sameArray(t, found.components, [3, 5], [...expected.components.data], `unit ${unit}`, near);
      close(t, found.ratio[2], expected.ratio[2], 1e-14);
      close(t, found.transform(moved[9])[1] / (scale ? 1 : unit), expected.transform(X[9])[1], 1e-12);
    }
  }
});

test('all the components give the points back', (t) => {
  const points = fc.array(fc.tuple(fc.nat(9), fc.nat(2), fc.constant(7)), { minLength: 3, maxLength: 12 });
  const returns = (X, scale) => {
    const { transform, inverse } = pca(X, 3, { scale });
    return inverse(transform(X)).data.every((value, at) => Math.abs(value - X.flat()[at]) <= 1e-13);
  };
  property(t, fc.property(points, fc.boolean(), returns));
});

test('a result prints, keeps float32, and copes with constant data', (t) => {
  // biome-ignore format: four points
  const result = pca(matrixOf([[3, 0], [-3, 0], [0, 1], [0, -1]], 'int8'), 2);
  const table = [
    'component  variance  ratio  cumulative',
    '        0         6    0.9         0.9',
    '        1      0.67    0.1           1',
  ];
  t.equal(result.print({ digits: 2 }), `Principal components of 4 points, in 2 dimensions\n\n${table.join('\n')}`);
  t.deepEqual(result.transform(Float32Array.of(2, 5)), Float32Array.of(2, 5));
  same(t, result.transform([NaN, 1]), [NaN, NaN]);
  same(t, result.transform(filled(0, 2, () => 0)).shape, [0, 2]);
  const constant = pca(Array(3).fill([0.1, 5]), 2, { scale: true });
  t.deepEqual(
    [constant.variance, constant.ratio, constant.mean, constant.scale],
    [
      [0, 0],
      [0, 0],
      [0.1, 5],
      [1, 1],
    ],
  );
  t.ok(isOrthonormal(rowsIn(constant.components), 0));
  throws(t, () => result.inverse([1]), RangeError, /one for each component/);
  throws(t, () => result.transform([1]), RangeError, /fitted/);
});

test('pca names what is wrong', (t) => {
  const X = [[0], [1]];
  throws(t, () => pca(X, 2), RangeError, /at most the lesser side of X, 1/);
  throws(t, () => pca(X, 0.95), TypeError, /k must be an integer/);
  throws(t, () => pca([[1]], 1), RangeError, /at least 2/);
  throws(t, () => pca([[0], [NaN]], 1), RangeError, /X\[1\]\[0\] must be finite/);
  throws(t, () => pca([[-1e308], [1e308]], 1), RangeError, /overflows/);
  throws(t, () => pca([[0], [1e-320]], 1, { scale: true }), RangeError, /underflows/);
  throws(t, () => pca(X, 1, { scale: 1 }), TypeError, /scale must be a boolean/);
  throws(t, () => pca(X, 1, { whiten: true }), TypeError, /divide each score/);
});
