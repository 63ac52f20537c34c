import { bench, values } from '@numlet/benchmark';
import topk from '@numlet/blas-ext-topk';

const prepare = (N) => {
  const x = values(N);
  return () => topk(x, 10);
};
bench('the top 10', prepare, { routine: topk });
