import { input, output, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

const jobsOf = (names: string[], sizes: number[]) =>
  names.flatMap((name) =>
    (['float64', 'float32'] as const).flatMap((dtype) =>
      sizes.map((n) => job('functions', `math/special/${name}`, `${dtype}, 10^${Math.log10(n)}`, n, { dtype })),
    ),
  );

export default {
  jobs: [
    ...jobsOf(['exp', 'ln'], [1e4, 1e6]),
    ...jobsOf(['sin', 'cos', 'tanh', 'log1p', 'expm1', 'log2', 'log10', 'expit', 'pow'], [1e6]),
  ],
  peers: [],
  columns: [
    ['NumPy', 'NumPy', 'native'],
    ['NumPy, one thread', 'NumPy', 'one thread'],
    ['Our JavaScript', 'js', 'native'],
  ],
  entry(library, work, load) {
    if (library !== 'numlet') return null;
    const inputs = (work.name === 'pow' ? [0, 7] : [0]).map((skip) => input(work, work.n, skip));
    const out = output(work);
    return { call: [load(work.path).assign, ...inputs, out], read: () => strided(out, work.shape, [1]) };
  },
} satisfies Family;
