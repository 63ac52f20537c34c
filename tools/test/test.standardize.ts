import { close, exactMean, test } from '@numlet/testing';
import { x, z } from '../../docs/examples/standardize.ts';
import { variance } from '../../packages/base/reduce/test/oracles.ts';

test('the standardising example agrees with exact arithmetic, and keeps the gaps', (t) => {
  t.deepEqual(z.shape, [344, 4]);
  for (let j = 0; j < 4; j++) {
    const column = Array.from({ length: 344 }, (_, i) => x.get(i, j));
    const present = column.filter((value) => !Number.isNaN(value));
    t.equal(present.length, 342);
    const [mean, stdev] = [exactMean(present), Math.sqrt(variance(present))];
    for (const [i, value] of column.entries()) {
      if (Number.isNaN(value)) t.equal(z.get(i, j), NaN);
      else close(t, z.get(i, j), (value - mean) / stdev, 1e-14);
    }
  }
});
