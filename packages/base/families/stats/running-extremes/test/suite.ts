import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';
import { random, SPECIALS, same, test, throws } from '@numlet/testing';
import {
  describeView,
  foreign,
  pick,
  REAL_DTYPES,
  randomDims,
  randomShape,
  randomView,
  sameArray,
  slowScan,
  writes,
} from '@numlet/testing/ndarray';

/** Tests cumin or cumax against Math.min or Math.max. */
export function testRunning(routine, choose) {
  const slow = (lane) => {
    let best = lane[0];
    return lane.map((value) => (best = choose(best, value)));
  };

  test(`${routine.name} agrees with the reference on random views`, (t) => {
    const rand = random(1);
    const value = () => (rand() < 0.03 ? pick(rand, SPECIALS) : pick(rand, [0, -0, 1, -1, 20 * rand() - 10]));
    for (const dtype of [...REAL_DTYPES, 'generic']) {
      for (let run = 0; run < 8; run++) {
        const view = randomView(rand, dtype, run || dtype.length < 7 ? randomShape(rand) : [7, 700], { value });
        const x = { ...foreign(view), order: 'row-major' };
        const dims = run === 1 ? undefined : randomDims(rand, view.ndims);
        const expected = slowScan(x, dims, slow);
        const y = routine(x, { dims });
        sameArray(t, y, x.shape, expected, `${describeView(x)} over ${dims}`);
        t.equal(y.dtype, dtype);
        const out = randomView(rand, pick(rand, [dtype, 'float64']), x.shape, { writable: true });
        writes(t, out, expected, () => routine.assign(x, out, { dims }));
      }
    }
  });

  test(`${routine.name} follows the array's order, and keeps the kind of plain data`, (t) => {
    const values = [3, 1, 2, 4];
    same(t, routine(array(values, { shape: [2, 2], order: 'column-major' })).data, slow(values));
    t.deepEqual(routine([3, null, 2]), [3, NaN, NaN]);
    t.deepEqual(routine(Int8Array.from(values), { dtype: 'float32' }), Float32Array.from(slow(values)));
    sameArray(t, routine([values], { dim: 0 }), [1, 4], values);
    const data = Float64Array.from(values);
    same(t, routine.assign(data.subarray(0, 3), data.subarray(1)), slow([3, 1, 2]));
    throws(t, () => routine(zeros(1, { dtype: 'complex64' })), TypeError);
    throws(t, () => routine(values, { axis: 0 }), TypeError);
    throws(t, () => routine.assign(values, zeros(3)), RangeError);
  });
}
