import { bench } from '@numlet/benchmark';
import dsort from '@numlet/blas-ext-base-dsort';
import { PATTERNS, patterned } from '../../../../../base/families/stats/order/test/patterns.ts';

for (const name of Object.keys(PATTERNS)) {
  const prepare = (N) => {
    const [source, x] = [patterned(name, N), new Float64Array(N)];
    return () => {
      x.set(source);
      return dsort(N, 1, x, 1);
    };
  };
  bench(`dsort, with a copy: ${name}`, prepare, { routine: dsort, sizes: name === 'random' ? undefined : [1e5] });
}
