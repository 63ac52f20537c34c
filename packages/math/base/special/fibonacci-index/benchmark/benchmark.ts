import { bench, values } from '@numlet/benchmark';
import fibonacciIndex from '@numlet/math-base-special-fibonacci-index';

bench('fibonacciIndex', (N) => {
  const [x, out] = [values(N, 2, 1e15).map(Math.floor), new Float64Array(N)];
  return () => {
    for (let i = 0; i < N; i++) out[i] = fibonacciIndex(x[i]);
  };
});
