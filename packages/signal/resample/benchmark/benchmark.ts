import { bench, values } from '@numlet/benchmark';
import resample from '@numlet/signal-resample';

const prepare = (n) => {
  const x = values(n);
  return () => resample(x, 3, 2);
};
bench('resample', prepare, { routine: resample, sizes: [1e3, 1e4, 1e6] });
