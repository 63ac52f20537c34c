import { bench, values } from '@numlet/benchmark';
import butter from '@numlet/signal-butter';
import filter from '@numlet/signal-filter';

const prepare = (n) => {
  const [sections, x] = [butter(4, 0.1), values(n)];
  return () => filter(sections, x);
};
bench('filter', prepare, { routine: filter, sizes: [1e3, 1e4, 1e6] });
