import { bench, values } from '@numlet/benchmark';
import welch from '@numlet/signal-welch';

const prepare = (n) => {
  const x = values(n);
  return () => welch(x);
};
bench('welch', prepare, { routine: welch, sizes: [1e3, 1e4, 1e6] });
