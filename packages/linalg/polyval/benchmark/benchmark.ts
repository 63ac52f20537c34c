import { bench, values } from '@numlet/benchmark';
import polyval from '@numlet/linalg-polyval';

const prepare = (N) => {
  const [coefficients, x] = [values(6), values(N)];
  return () => polyval(coefficients, x);
};
bench('polyval', prepare);
