import { bench, values } from '@numlet/benchmark';
import butter from '@numlet/signal-butter';
import filtfilt from '@numlet/signal-filtfilt';

const prepare = (n) => {
  const [sections, x] = [butter(4, 0.1), values(n)];
  return () => filtfilt(sections, x);
};
bench('filtfilt', prepare, { routine: filtfilt, sizes: [1e3, 1e4, 1e6] });
