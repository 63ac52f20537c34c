import { bench, values } from '@numlet/benchmark';
import pcorr from '@numlet/stats-pcorr';

bench('pcorr', (size) => {
  const x = values(size);
  const y = x.map((value, i) => value + Math.sin(i));
  return () => pcorr(x, y);
});
