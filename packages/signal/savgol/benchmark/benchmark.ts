import { bench, values } from '@numlet/benchmark';
import savgol from '@numlet/signal-savgol';

const prepare = (n) => {
  const x = values(n);
  return () => savgol(x, 21, 3);
};
bench('savgol', prepare, { routine: savgol, sizes: [1e3, 1e4, 1e6] });
