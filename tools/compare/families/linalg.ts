import { input, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';
import { mathJs, mlMatrix, ours, problemOf } from './linalg.calls.ts';

// Up to a side of 200 every contestant is kept to one core.
const row = (name: string, m: number, n = m) =>
  job('linalg', `linalg/${name}`, `${m} by ${n}`, m * n * (m > 200 ? n : 1), { shape: [m, n] });

export default {
  jobs: [
    row('solve', 3),
    row('eigh', 50),
    ...['solve', 'cholesky', 'qr', 'lstsq', 'svd', 'eigh'].map((name) => row(name, 200)),
    ...['solve', 'cholesky', 'qr', 'lstsq'].map((name) => row(name, 1000)),
    ...['svd', 'eigh'].map((name) => row(name, 500)),
    row('lstsq', 200_000, 20),
  ],
  peers: ['ml-matrix', 'mathjs'],
  columns: [
    ['NumPy', 'NumPy', 'native'],
    ['NumPy, one thread each', 'NumPy one thread', 'one thread'],
    ['ml-matrix', 'ml-matrix', 'native'],
    ['mathjs', 'mathjs', 'native'],
  ],
  entry(library, work, load) {
    const [m, n] = work.shape;
    // They would take seconds, as the eigenvalues of mathjs do from a side of 100.
    if (library !== 'numlet' && m > (library === 'mathjs' && work.name === 'eigh' ? 50 : 200)) return null;
    const problem = problemOf(work.name, n, input(work, m * n, 0) as Float64Array, input(work, m, 7) as Float64Array);
    const wrap = (data: Float64Array, shape: number[], strides: number[]): unknown =>
      load('ndarray/ctor')('float64', data, shape, strides, 0, 'row-major');
    const calls = {
      numlet: () => ours(problem, load(work.path), wrap(problem.A, [m, n], [n, 1]), wrap(problem.b, [m], [1])),
      'ml-matrix': () => mlMatrix(problem, load(library)),
      mathjs: () => mathJs(problem, load(library)),
    };
    const call = calls[library as keyof typeof calls]?.();
    if (!call) return null;
    const read = (result: unknown) => {
      const values = call.read(result);
      return strided(values, [values.length], [1]);
    };
    return { call: [call.run], read };
  },
} satisfies Family;
