import { bench, values } from '@numlet/benchmark';
import norm from '@numlet/linalg-norm';

const prepare = (N) => {
  const x = values(N);
  return () => norm(x);
};
bench('norm', prepare);
