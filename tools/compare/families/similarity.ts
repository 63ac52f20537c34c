import { input, scalar, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { type Job, job } from '../jobs.ts';

const POINTS = [50_000, 128];

const jobOf = (path: string, layout: string, shape = POINTS, more: Partial<Job> = {}) =>
  job('similarity', path, layout, shape[0] * shape[1], { shape, dtype: 'float32', ...more });

/** One pass over the points, which is set beside the time that it takes to read them. */
const ONE_PASS: Partial<Job> = { traffic: [4, 0, 0] };

/** Noise about `count` centres, which are the first rows of other noise, times `spread`. similarity.py has the same. */
function clustered(work: Job, count: number, spread: number): Float32Array {
  const d = work.shape[1];
  const centers = input(work, count * d, 7);
  return (input(work, work.n, 0) as Float32Array).map((noise, at) => noise + spread * centers[at % (count * d)]);
}

const listed = (values: ArrayLike<number>) => strided(values, [values.length], [1]);
const valuesOf = (x: unknown) => listed((x as { data?: Float32Array }).data ?? (x as Float32Array));
const field = (name: string) => (result: unknown) => valuesOf((result as Record<string, unknown>)[name]);

export default {
  jobs: [
    ...['dot', 'euclidean', 'cosine'].map((metric) => jobOf('ml/nearest', `10 for each of 100 queries, ${metric}`)),
    ...['euclidean', 'cosine'].map((metric) => jobOf('ml/nearest', `10 for one query, ${metric}`, POINTS, ONE_PASS)),
    jobOf('blas/ext/topk', '10', [1, 1e6]),
    jobOf('blas/ext/topk', '10 of each row', [1000, 1000]),
    jobOf('ml/distances', 'between all', [2000, 512]),
    jobOf('ml/distances', 'of 2000 to each other, in 3 dimensions', [2000, 2000]),
    jobOf('ml/kmeans', '16 distinct clusters, the best of 3 from k-means++'),
    jobOf('ml/kmeans', '16 overlapping clusters, from given centers'),
    jobOf('ml/pca', '10 components'),
    jobOf('ml/pca', '10 components', [500, 12_800]),
    jobOf('ml/pca', '10 components', [5000, 1280]),
    jobOf('linalg/matmul', 'by a plain array', POINTS, ONE_PASS),
    jobOf('linalg/norm', 'of each row', POINTS, ONE_PASS),
  ],
  peers: [],
  columns: [
    ['NumPy or scikit-learn', 'NumPy', 'native'],
    ['faiss', 'faiss', 'native'],
    ['Reading the data', 'limit', 'native'],
    ['Our WebAssembly', 'wasm', 'native'],
  ],
  label: ({ name, layout, shape }) =>
    `${name}, ${layout}${layout.includes('dimensions') ? '' : `, ${shape.join(' by ')}`}`,
  entry(library, work, load) {
    if (library !== 'numlet') return null;
    const { name, layout } = work;
    const [n, d] = work.shape;
    const routine = load(work.path);
    const matrix = (data: Float32Array | Float64Array, rows: number, columns = d) =>
      load('ndarray/array')(data.subarray(0, rows * columns), { shape: [rows, columns] });
    if (name === 'kmeans') {
      const isSeeded = layout.includes('++');
      const data = clustered(work, 16, isSeeded ? 4 : 0.25);
      return {
        call: [routine, matrix(data, n), 16, isSeeded ? { seed: 1, restarts: 3 } : { centers: matrix(data, 16) }],
        read: (result) => scalar((result as { inertia: number }).inertia),
      };
    }
    if (name === 'pca') return { call: [routine, matrix(clustered(work, 11, 1), n), 10], read: field('variance') };
    const X = matrix(input(work, work.n, 0), n, layout.includes('dimensions') ? 3 : d);
    const other = input(work, 100 * Math.min(d, 128), 7);
    if (name === 'topk') return { call: [routine, X, 10], read: field('values') };
    if (name === 'distances') return { call: [routine, X], read: valuesOf };
    if (name === 'matmul') return { call: [routine, X, [...other.subarray(0, d)]], read: valuesOf };
    if (name === 'norm') return { call: [routine, X, { dims: [1] }], read: valuesOf };
    const queries = matrix(other, layout.includes('100') ? 100 : 1);
    return { call: [routine, X, queries, 10, { metric: layout.split(' ').at(-1) }], read: field('distances') };
  },
} satisfies Family;
