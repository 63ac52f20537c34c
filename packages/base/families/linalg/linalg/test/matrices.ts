// Hard matrices, and slow obvious checks of what is made from them. A matrix here is an ndarray.
import array from '@numlet/ndarray-array';
import { random } from '@numlet/testing';

export const EPSILON = Number.EPSILON;

export function matrix(m, n, element) {
  const data = new Float64Array(m * n);
  for (let i = 0; i < m; i++) for (let j = 0; j < n; j++) data[i * n + j] = element(i, j);
  return array(data, { shape: [m, n] });
}

/** Reads a row-major array; a vector is one column. */
export function reader({ data, shape }) {
  const n = shape[1] ?? 1;
  return (i, j) => data[i * n + j];
}

export const transposed = (a) => ((at) => matrix(a.shape[1], a.shape[0], (i, j) => at(j, i)))(reader(a));
export const scaled = (a, by) => ((at) => matrix(a.shape[0], a.shape[1], (i, j) => at(i, j) * by))(reader(a));
export const identity = (n) => matrix(n, n, (i, j) => +(i === j));
export const diagonal = ({ data }) => matrix(data.length, data.length, (i, j) => (i === j ? data[i] : 0));

export function times(a, b) {
  const [x, y, depth, n] = [a.data, b.data, a.shape[1], b.shape[1] ?? 1];
  return matrix(a.shape[0], n, (i, j) => {
    let sum = 0;
    for (let k = 0; k < depth; k++) sum += x[i * depth + k] * y[k * n + j];
    return sum;
  });
}

/** The largest magnitude; NaN if there is one. */
export const peak = ({ data }) => data.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

export function distance({ data: x }, { data: y }) {
  let most = x.length === y.length ? 0 : NaN;
  for (let i = 0; i < x.length; i++) most = Math.max(most, Math.abs(x[i] - y[i]));
  return most;
}

/** The Frobenius norm, at any scale. */
export function size(a) {
  const most = peak(a);
  return most && most * Math.sqrt(a.data.reduce((sum, x) => sum + (x / most) ** 2, 0));
}

/** Asserts that an error is at most (n + 4) epsilon times a scale. */
export function small(t, error, n, scale, label) {
  t.ok(error <= (n + 4) * EPSILON * scale, `${label}: ${error / scale / EPSILON} epsilon`);
}

export function orthonormal(t, q, label) {
  small(t, distance(times(transposed(q), q), identity(q.shape[1])), q.shape[0], 2, `${label}: orthogonality`);
}

export function uniform(m, n, seed = 1) {
  const rand = random(seed + 100 * m + n);
  return matrix(m, n, () => 2 * rand() - 1);
}

/** A dense orthogonal matrix: the cosine transform. */
const cosines = (n) =>
  matrix(n, n, (i, j) => Math.sqrt((j ? 2 : 1) / n) * Math.cos((Math.PI * (((2 * i + 1) * j) % (4 * n))) / (2 * n)));

/** A matrix with given singular values. A square one is symmetric, with them as its eigenvalues. */
export function withSpectrum(m, n, value) {
  const middle = matrix(m, n, (i, j) => (i === j ? value(i) : 0));
  return times(times(cosines(m), middle), transposed(cosines(n)));
}

function graded(m, n, exponent) {
  const at = reader(uniform(m, n));
  return matrix(m, n, (i, j) => at(i, j) * 10 ** exponent(i / m, j / n));
}

export const KINDS = {
  random: uniform,
  'graded downwards': (m, n) => graded(m, n, (i, j) => -20 * (i + j)),
  'graded upwards': (m, n) => graded(m, n, (i, j) => 60 * (i + j - 2)),
  'graded to a valley': (m, n) => graded(m, n, (i, j) => -100 * (Math.sin(Math.PI * i) + Math.sin(Math.PI * j))),
  'of low rank': (m, n) => times(uniform(m, Math.ceil(n / 3)), transposed(uniform(n, Math.ceil(n / 3)))),
  clustered: (m, n) => withSpectrum(m, n, (i) => (i % 3 ? 1 + i * EPSILON : 1e-9)),
  'of falling spectrum': (m, n) => withSpectrum(m, n, (i) => 0.6 ** i),
  Hilbert: (m, n) => matrix(m, n, (i, j) => 1 / (i + j + 1)),
  Wilkinson: (m, n) => matrix(m, n, (i, j) => (i === j ? Math.abs(i - (n - 1) / 2) : +(Math.abs(i - j) === 1))),
  'bidiagonal with zeros': (m, n) => matrix(m, n, (i, j) => (i === j ? i % 3 : +(j === i + 1))),
  ones: (m, n) => matrix(m, n, () => 1),
  zeros: (m, n) => matrix(m, n, () => 0),
};

export function mirrored(a) {
  const at = reader(a);
  return matrix(a.shape[0], a.shape[0], (i, j) => at(Math.max(i, j), Math.min(i, j)));
}

const TINY_SHAPES = [0, 1, 2, 3, 5].flatMap((m) => [0, 1, 2, 3, 5].map((n) => [m, n]));

/** Every kind at the tiny shapes and some more, at three scales in turn, and random ones that span several blocks. */
export function cases(isSquare = false) {
  const shapes = [...TINY_SHAPES, [9, 9], [21, 21], [37, 37], [53, 53], [40, 7], [6, 35], [38, 29]];
  const list = Object.entries(KINDS).flatMap(([kind, make], k) =>
    shapes.map(([m, n], s) => {
      const scale = [1, 1e-150, 1e150][(k + s) % 3];
      return { m, n, label: `${m} by ${n} ${kind}, times ${scale}`, make: () => scaled(make(m, n), scale) };
    }),
  );
  for (const [m, n] of [
    [64, 64],
    [131, 131],
    [150, 70],
    [66, 90],
  ])
    list.push({ m, n, label: `${m} by ${n} random`, make: () => uniform(m, n) });
  return list.filter(({ m, n }) => !isSquare || m === n).map((item) => ({ ...item, A: item.make() }));
}

/** Matrices that are far from singular once their rows and columns are scaled. */
export function regularCases() {
  const kinds = {
    random: (n) => uniform(n, n),
    graded: (n) => KINDS['graded downwards'](n, n),
    clustered: (n) => KINDS.clustered(n, n),
    Hilbert: (n) => KINDS.Hilbert(Math.min(n, 10), Math.min(n, 10)),
    Wilkinson: (n) => KINDS.Wilkinson(n + (n % 2) + 4, n + (n % 2) + 4),
    // Its last column doubles at each step of the elimination.
    growing: (n) => matrix(n, n, (i, j) => (i === j ? 1 : j === n - 1 ? 1 + i / 997 : -(i > j))),
  };
  const list = Object.entries(kinds).flatMap(([kind, make], k) =>
    [0, 1, 2, 3, 4, 7, 16, 17, 33, 70].map((n, s) => {
      const scale = [1, 1e-150, 1e150][(k + s) % 3];
      return { label: `${kind} of ${n}, times ${scale}`, A: scaled(make(n), scale) };
    }),
  );
  return [...list, { label: 'random of 128', A: uniform(128, 128) }];
}

/** Rows from a string such as `1 2; 3 4`. */
export const rows = (text) => text.split(';').map((row) => row.trim().split(/ +/).map(Number));

const WILD = [0, 1, -1, 1 + EPSILON, 3 * EPSILON, 0.3, 1e-8, 1e-17, 1e-80, 1e-149, 1e-160, 1e-310];

/** Upper bidiagonal matrices that are large enough to be divided. Each draws on a few wild elements. */
export function wildBands(count) {
  const rand = random(7);
  const pick = (list) => list[Math.floor(rand() * list.length)];
  return Array.from({ length: count }, (_, k) => {
    const pools = [0, 1].map(() => Array.from({ length: 1 + (k % 5) }, () => pick(WILD)));
    const n = 49 + (k % 23);
    return matrix(n, n, (i, j) => (j === i || j === i + 1 ? pick(pools[j - i]) : 0));
  });
}
