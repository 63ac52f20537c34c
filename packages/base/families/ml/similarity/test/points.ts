// Point sets on which shortcuts go wrong, and the slow obvious distances.
import array from '@numlet/ndarray-array';

export const METRICS = ['euclidean', 'sqeuclidean', 'cosine', 'manhattan'];

const sumOver = (x, term) => x.reduce((sum, value, j) => sum + term(value, j), 0);

export const ORACLES = {
  euclidean: (x, y) => Math.hypot(...x.map((value, j) => value - y[j])),
  sqeuclidean: (x, y) => sumOver(x, (value, j) => (value - y[j]) ** 2),
  manhattan: (x, y) => sumOver(x, (value, j) => Math.abs(value - y[j])),
  dot: (x, y) => sumOver(x, (value, j) => value * y[j]),
  cosine(x, y) {
    const [a, b] = [Math.hypot(...x), Math.hypot(...y)];
    if (a === 0 || b === 0) return Number.isNaN(a + b) ? NaN : +(a !== b);
    return sumOver(x, (value, j) => (value / a - y[j] / b) ** 2) / 2;
  },
};

/** Each gives coordinate j of point i. */
export const KINDS = {
  even: (rand) => () => 2 * rand() - 1,
  offset: (rand) => (_, j) => 1e5 * (j + 1) + rand(),
  tied: (rand) => () => Math.floor(3 * rand()) - 1,
  duplicated: (rand) => (_, j, state) => Math.sin(7 * j + (state.copy ??= Math.floor(5 * rand()))),
  'tight and far apart': (rand) => (i, j) => 1e3 * Math.sin((i % 3) + j) + 1e-2 * rand(),
  'with outliers': (rand) => (i) => (i % 17 ? 1 : 1e25) * (rand() - 0.5),
};

/** n points as nested arrays, each element of which the dtype holds. */
export function rowsOf(coordinate, n, d, dtype = 'float64') {
  const round = dtype === 'float32' ? Math.fround : (value) => value;
  return Array.from({ length: n }, (_, i) => {
    const state = {};
    return Array.from({ length: d }, (_, j) => round(coordinate(i, j, state)));
  });
}

export const matrixOf = (rows, dtype = 'float64', order = 'row-major') =>
  array(rows, { dtype, order, casting: 'unsafe' });

/** A large matrix, without nested arrays. */
export function filled(n, d, value, Type = Float32Array) {
  const data = new Type(n * d);
  for (let i = 0; i < n; i++) for (let j = 0; j < d; j++) data[i * d + j] = value(i, j);
  return array(data, { shape: [n, d] });
}
