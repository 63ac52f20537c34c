import groupedQuantile from '@numlet/stats-grouped-quantile';
import { same, testBackends, throws } from '@numlet/testing';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('quantile', groupedQuantile);

testBackends('weights of 0.1 give the quartiles that whole ones do', (t) => {
  const x = Array.from({ length: 20 }, (_, i) => 20 - i);
  const found = groupedQuantile(x, Array(20).fill('a'), [0, 0.25, 0.5, 0.75, 1], { weights: Array(20).fill(0.1) });
  t.deepEqual(found.shape, [5, 1]);
  same(t, found.data, [1, 5, 10, 15, 20]);
});

testBackends('a list of probabilities comes first in the result, and a method is heeded', (t) => {
  same(t, groupedQuantile([1, 10, 2, 20], [0, 1, 0, 1], [0.25, 0.75], { method: 'nearest' }).data, [1, 10, 2, 20]);
  throws(t, () => groupedQuantile([1], [1], 50), RangeError, /from 0 to 1/);
  throws(
    t,
    () => groupedQuantile([1], [1], 0.5, { method: 'lower', weights: [1] }),
    TypeError,
    /no method with weights/,
  );
});
