import nanmedian from '@numlet/stats-nanmedian';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { describeView, sameArray, slowReduce } from '@numlet/testing/ndarray';
import { median, skipping } from '../../../base/engine/reduce/test/oracles.ts';
import { randomCase } from '../../../base/families/stats/order/test/data.ts';

testBackends('nanmedian agrees with the reference on random views, dims and dtypes', (t) => {
  const rand = random(7);
  for (let k = 0; k < 40; k++) {
    const { x, dims } = randomCase(rand);
    const { shape, values } = slowReduce(x, dims, (lane) => skipping(median)(lane));
    sameArray(t, nanmedian(x, { dims }), shape, values, describeView(x));
  }
});

test('nanmedian skips what is missing in plain data', (t) => {
  t.equal(nanmedian([4, NaN, 1]), 2.5);
  t.equal(nanmedian([null, 4, undefined]), 4);
  t.equal(nanmedian([NaN]), NaN);
  same(
    t,
    nanmedian.assign(
      [
        [1, null, 2],
        [null, null, null],
      ],
      [0, 0],
      { dim: 1 },
    ),
    [1.5, NaN],
  );
  throws(t, () => nanmedian([1], { axis: 0 }), TypeError, /^nanmedian: there is no option axis/);
});
