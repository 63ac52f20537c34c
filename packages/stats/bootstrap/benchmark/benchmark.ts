import { bench, values } from '@numlet/benchmark';
import bootstrap from '@numlet/stats-bootstrap';

bench(
  'bootstrap',
  (N) => {
    const x = values(N);
    return () => bootstrap([x], (sample) => sample[0] + sample[1], { size: 1000, method: 'percentile', seed: 1 });
  },
  { sizes: [10, 1e3] },
);
