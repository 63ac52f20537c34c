import dsort from '@numlet/blas-ext-base-dsort';
import { np, reading, tensor } from '../numpy-ts.browser.ts';
import { type Race, values } from '../page.ts';

const N = 1e6;
const [x, out] = [values(N, 0), new Float64Array(N)];
const held = tensor(x, [N]);
const by = (sort: () => Float64Array) => () => {
  out.set(x);
  return sort()[N / 4];
};

export default [
  {
    work: 'dsort, 10^6, with a copy',
    ours: by(() => dsort(N, 1, out, 1)),
    peers: { 'the built-in sort': by(() => out.sort()), 'numpy-ts': reading(N / 4, () => np.sort(held)) },
  },
] satisfies Race[];
