import { bench } from '@numlet/benchmark';
import sort from '@numlet/blas-ext-sort';
import array from '@numlet/ndarray-array';
import { patterned } from '../../../../base/families/stats/order/test/patterns.ts';

const SIZE = 1e6;
const source = patterned('random', SIZE);

for (const dim of [1, 0]) {
  const prepare = (N) => {
    const x = array(source.slice(), { shape: dim ? [SIZE / N, N] : [N, SIZE / N] });
    return () => {
      x.data.set(source);
      return sort(x, { dim });
    };
  };
  const options = { routine: sort, label: 'lane', sizes: [5, 100, 1e4, 1e6], elements: () => SIZE };
  bench(`sort of 10^6 elements along dimension ${dim}, with a copy`, prepare, options);
}
