import dgemm from '@numlet/blas-base-dgemm';
import theirs from '@stdlib/blas/base/dgemm';
import { Matrix } from 'ml-matrix';
import { elementOf, held, jit, jnp } from '../jax.browser.ts';
import { np, reading, tensor } from '../numpy-ts.browser.ts';
import { type Race, values } from '../page.ts';

const n = 256;
const [A, B, C] = [0, 1, 2].map((seed) => values(n * n, seed));
const [a, b] = [A, B].map((data) => Matrix.from1DArray(n, n, data));
const [ta, tb] = [A, B].map((data) => tensor(data, [n, n]));
const [ja, jb] = [A, B].map((data) => held(data, [n, n]));
const product = jit(jnp.matmul);
const by = (gemm: typeof dgemm) => () =>
  gemm('row-major', 'no-transpose', 'no-transpose', n, n, n, 1, A, n, B, n, 0, C, n)[n];

export default [
  {
    work: 'dgemm, 256 by 256',
    ours: by(dgemm),
    peers: {
      'ml-matrix': () => a.mmul(b).get(1, 0),
      'jax-js': () => elementOf(product(ja.ref, jb.ref), n),
      stdlib: by(theirs),
      'numpy-ts': reading(n, () => np.matmul(ta, tb)),
    },
  },
] satisfies Race[];
