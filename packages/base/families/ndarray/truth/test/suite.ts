import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  foreign,
  pick,
  randomDims,
  randomShape,
  randomView,
  sameArray,
  slowReduce,
  writes,
} from '@numlet/testing/ndarray';

const truthy = (value) => Boolean(typeof value === 'object' ? value.re || value.im : value);

/** Tests a routine against the method of plain arrays that it resembles, 'some' or 'every'. */
export function testQuantifier(routine, method) {
  test(`${routine.name} agrees with the reference on random views`, (t) => {
    const rand = random(1);
    const value = () =>
      rand() < 0.1 === (method === 'some') ? pick(rand, [-1, 2, { re: 0, im: 1 }]) : pick(rand, [0, -0, NaN]);
    for (const dtype of ALL_DTYPES) {
      for (let run = 0; run < 10; run++) {
        const x = randomView(rand, dtype, run < 3 ? [14, 11] : randomShape(rand), {
          value: dtype === 'generic' ? () => Number(value()) : value,
        });
        const dims = [[0], [1], undefined][run] ?? (run === 2 ? undefined : randomDims(rand, x.ndims));
        const { shape, values } = slowReduce(x, dims, (lane) => lane[method](truthy));
        sameArray(t, routine(run % 2 ? x : foreign(x), { dims }), shape, values, `${describeView(x)} over ${dims}`);
        const out = randomView(rand, pick(rand, ALL_DTYPES), shape, { writable: true });
        writes(t, out, values, () => routine.assign(x, out, { dims }));
      }
    }
  });

  test(`${routine.name} of nothing, and of what is no ndarray`, (t) => {
    sameArray(
      t,
      routine(zeros([0, 2]), { dims: [0], keepdims: true }),
      [1, 2],
      [0, 1].map(() => [][method](truthy)),
    );
    t.equal(routine(array(['a', {}], { dtype: 'generic' })).get(), true);
    throws(t, () => routine(1), TypeError);
  });
}
