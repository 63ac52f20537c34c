import { bench, values } from '@numlet/benchmark';
import dnrm2 from '@numlet/blas-base-dnrm2';

const prepare = (N) => {
  const x = values(N);
  return () => dnrm2(N, x, 1);
};
bench('dnrm2', prepare, { routine: dnrm2 });
