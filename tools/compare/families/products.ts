import { input, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

const square = (name: string, side: number, layout = '') =>
  job('products', `blas/base/${name}`, `${side} by ${side}${layout}`, side ** 3, {
    shape: [side, side, side],
    dtype: name === 'sgemm' ? 'float32' : 'float64',
  });
const thin = (...shape: number[]) =>
  job('products', 'blas/base/dgemm', `M, N, K = ${shape.join(', ')}`, shape[0] * shape[1] * shape[2], { shape });

export default {
  jobs: [
    ...[4, 16, 64].map((side) => square('dgemm', side)),
    ...['dgemm', 'sgemm'].flatMap((name) => [256, 512, 1024, 2048].map((side) => square(name, side))),
    ...['dgemm', 'sgemm'].flatMap((name) =>
      ['A', 'B', 'A and B'].map((which) => square(name, 512, `, ${which} transposed`)),
    ),
    ...[
      thin(2000, 1, 2000),
      thin(1, 2000, 2000),
      thin(2000, 4, 2000),
      thin(4, 2000, 2000),
      thin(2000, 2000, 4),
      thin(20, 20, 200_000),
    ],
  ],
  peers: ['ml-matrix'],
  columns: [
    ['OpenBLAS', 'NumPy', 'native'],
    ['OpenBLAS, one thread each', 'NumPy one thread', 'one thread'],
    ['stdlib', 'stdlib', 'native'],
    ['ml-matrix', 'ml-matrix', 'native'],
    ['JS only, stdlib', 'stdlib', 'js'],
  ],
  entry(library, work, load) {
    const [M, N, K] = work.shape;
    // The others would take minutes.
    if (work.n > 2 ** 24 && (library !== 'numlet' || process.env.NUMLET_BACKEND)) return null;
    const [A, B, C] = [input(work, M * K, 0), input(work, K * N, 7), input(work, M * N, 0)];
    if (library === 'ml-matrix') {
      type Matrix = { mmul(other: Matrix): Matrix; to1DArray(): number[] };
      const { Matrix } = load<{ Matrix: { from1DArray(...args: unknown[]): Matrix } }>(library);
      const [a, b] = [Matrix.from1DArray(M, K, A), Matrix.from1DArray(K, N, B)];
      return { call: [() => a.mmul(b)], read: (c) => strided((c as Matrix).to1DArray(), [M, N], [N, 1]) };
    }
    const [transA, transB] = ['A', 'B'].map((name) =>
      new RegExp(`${name}.* transposed`).test(work.layout) ? 'transpose' : 'no-transpose',
    );
    return {
      call: [load(work.path), 'row-major', transA, transB, M, N, K, 1, A, K, B, N, 0, C, N],
      read: () => strided(C, [M, N], [N, 1]),
    };
  },
} satisfies Family;
