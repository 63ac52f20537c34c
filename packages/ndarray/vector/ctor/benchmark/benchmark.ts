import { bench, values } from '@numlet/benchmark';
import vector from '@numlet/ndarray-vector-ctor';

bench('vector', (size) => {
  const list = Array.from(values(size));
  return () => vector(list);
});
