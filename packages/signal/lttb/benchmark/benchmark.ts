import { bench, values } from '@numlet/benchmark';
import lttb from '@numlet/signal-lttb';

const prepare = (n) => {
  const [x, y] = [values(n).sort(), values(n)];
  return () => lttb(x, y, 500);
};
bench('lttb', prepare, { sizes: [1e3, 1e4, 1e6] });
