import { input, output, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

export default {
  jobs: ['exp', 'ln'].flatMap((name) =>
    (['float64', 'float32'] as const).flatMap((dtype) =>
      [1e4, 1e6].map((n) => job('functions', `math/special/${name}`, `${dtype}, 10^${Math.log10(n)}`, n, { dtype })),
    ),
  ),
  peers: [],
  columns: [
    ['NumPy', 'NumPy', 'native'],
    ['NumPy, one thread', 'NumPy', 'one thread'],
    ['Our JavaScript', 'js', 'native'],
  ],
  entry(library, work, load) {
    const [x, out] = [input(work, work.n, 0), output(work)];
    return library === 'numlet'
      ? { call: [load(work.path).assign, x, out], read: () => strided(out, work.shape, [1]) }
      : null;
  },
} satisfies Family;
