import { bench, values } from '@numlet/benchmark';
import kde from '@numlet/stats-kde';

const prepare = (n) => {
  const x = values(n);
  return () => kde(x).grid();
};
bench('kde', prepare, { sizes: [1e3, 1e4, 1e6] });
