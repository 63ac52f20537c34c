import { bench, values } from '@numlet/benchmark';
import findPeaks from '@numlet/signal-find-peaks';

const prepare = (n) => {
  const x = values(n);
  return () => findPeaks(x, { prominence: 1 });
};
bench('findPeaks', prepare, { sizes: [1e3, 1e4, 1e6] });
