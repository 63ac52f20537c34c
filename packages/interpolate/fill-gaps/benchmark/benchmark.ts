import { bench, values } from '@numlet/benchmark';
import fillGaps from '@numlet/interpolate-fill-gaps';

const prepare = (n) => {
  const y = values(n).map((value) => (value > 0.8 ? NaN : value));
  return () => fillGaps(y);
};
bench('fillGaps', prepare, { sizes: [1e3, 1e4, 1e6] });
