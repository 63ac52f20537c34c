import { bench, values } from '@numlet/benchmark';
import ddot from '@numlet/blas-base-ddot';

const prepare = (N) => {
  const x = values(N);
  const y = values(N);
  return () => ddot(N, x, 1, y, 1);
};
bench('ddot', prepare, { routine: ddot });
