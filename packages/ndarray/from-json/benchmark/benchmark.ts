import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';
import fromJSON from '@numlet/ndarray-from-json';

bench('fromJSON', (size) => {
  const json = array(values(size)).toJSON();
  return () => fromJSON(json);
});
