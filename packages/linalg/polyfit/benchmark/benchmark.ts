import { bench, values } from '@numlet/benchmark';
import polyfit from '@numlet/linalg-polyfit';

const prepare = (N) => {
  const x = values(N);
  const y = x.map(Math.exp);
  return () => polyfit(x, y, 3);
};
bench('polyfit', prepare, { routine: polyfit });
