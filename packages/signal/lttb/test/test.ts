import array from '@numlet/ndarray-array';
import lttb from '@numlet/signal-lttb';
import { random, same, test, throws } from '@numlet/testing';

/** From the description, with the areas by the shoelace formula. */
function slow(x, y, count) {
  const inner = x.length - 2;
  const buckets = Array.from({ length: count - 2 }, (_, b) => {
    const [from, to] = [b, b + 1].map((k) => Math.floor((k * inner) / (count - 2)));
    return Array.from({ length: to - from }, (_, i) => 1 + from + i);
  });
  const kept = [0];
  for (const [b, bucket] of buckets.entries()) {
    const next = buckets[b + 1] ?? [inner + 1];
    const [cx, cy] = [x, y].map((values) => next.reduce((sum, i) => sum + values[i], 0) / next.length);
    const a = kept.at(-1);
    const areas = bucket.map((i) => Math.abs(x[a] * (y[i] - cy) + x[i] * (cy - y[a]) + cx * (y[a] - y[i])));
    kept.push(bucket[areas.indexOf(Math.max(...areas))]);
  }
  return [...kept, inner + 1];
}

test('it agrees with the description, on timestamps too', (t) => {
  const rand = random(1);
  for (const [n, count] of [
    [3, 2],
    [4, 3],
    [10, 9],
    [100, 7],
    [1000, 101],
  ]) {
    let at = 0;
    const x = Array.from({ length: n }, () => (at += Math.ceil(9 * rand())));
    const y = x.map(rand);
    same(t, lttb(x, y, count), slow(x, y, count));
    same(
      t,
      lttb(
        x.map((value) => value + 1.7e15),
        array(y),
        count,
      ).data,
      slow(x, y, count),
    );
  }
});

test('few points are all kept, and only a long gap is', (t) => {
  same(t, lttb([1, 2, 3], [1, 2, 3], 10), [0, 1, 2]);
  const y = [NaN, 1, NaN, 9, NaN, NaN, NaN, 0, -5, 0, 0];
  same(
    t,
    lttb(
      y.map((_, i) => i),
      y,
      5,
    ),
    [0, 3, 4, 8, 10],
  );
});

test('bad input is refused', (t) => {
  throws(t, () => lttb([2, 1], [1, 2], 2), RangeError, /one before it/);
  throws(t, () => lttb([1, NaN], [1, 2], 2), RangeError, /finite/);
  throws(t, () => lttb([1, 2], [1], 2), RangeError, /length of y/);
  throws(t, () => lttb([1, 2], [1, 2], 1), RangeError, /count/);
  throws(t, () => lttb([1, 2], [1, 2], 2, {}), TypeError, /after count/);
});
