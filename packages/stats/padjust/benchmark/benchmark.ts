import { bench, values } from '@numlet/benchmark';
import padjust from '@numlet/stats-padjust';

for (const method of ['bh', 'hommel'] as const) {
  bench(
    `padjust, ${method}`,
    (N) => {
      const x = values(N, 0, 1);
      return () => padjust(x, method);
    },
    { sizes: [10, 1e3, 1e5] },
  );
}
