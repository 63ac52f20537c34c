import slice from '@numlet/ndarray-slice';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  describeView,
  foreign,
  pick,
  randomShape,
  randomView,
  sameArray,
  subscriptsOf,
} from '@numlet/testing/ndarray';

/** The positions that a range picks, by walking it. */
function positions(length, { start, stop, step }) {
  const from = (bound) => (bound < 0 ? bound + length : bound);
  const all = Array.from({ length }, (_, i) => (step > 0 ? i : length - 1 - i));
  const inside = all.filter(
    (i) => (start === null || (i - from(start)) * step >= 0) && (stop === null || (from(stop) - i) * step > 0),
  );
  return inside.filter((_, k) => k % step === 0);
}

function randomSelector(rand, length) {
  const integer = (limit) => Math.floor(rand() * 2 * limit) - limit;
  const bound = () => (rand() < 0.6 ? null : integer(length + 2));
  return length > 0 && rand() < 0.25
    ? integer(length)
    : { start: bound(), stop: bound(), step: pick(rand, [1, 1, -1, 2, -2, 5]) };
}

test('objects and strings pick the elements that a walk picks', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 15; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      const selectors = x.shape.map((length) => randomSelector(rand, length));
      const picked = x.shape.map((length, d) =>
        typeof selectors[d] === 'number' ? [(selectors[d] + length) % length] : positions(length, selectors[d]),
      );
      const shape = picked.filter((_, d) => typeof selectors[d] !== 'number').map((list) => list.length);
      const values = subscriptsOf(picked.map((list) => list.length)).map((ks) =>
        x.get(...ks.map((k, d) => picked[d][k])),
      );
      const text = selectors.map((s) => (typeof s === 'number' ? s : Object.values(s).join(':'))).join(', ');
      const fits = selectors.every((s, d) => [s.start, s.stop].every((bound) => Math.abs(bound ?? 0) < x.shape[d]));
      const others = fits
        ? [slice(x, ...selectors), slice(foreign(x), selectors, {}), slice(x, { data: selectors })]
        : [];
      for (const y of [slice(x, text), ...others]) {
        sameArray(t, y, shape, values, `${describeView(x)} at ${text}`);
        t.ok(y.data === x.data && y.flags.READONLY);
      }
    }
  }
});

test('an ellipsis, or the end of the text, stands for whole dimensions', (t) => {
  const x = zeros([4, 3, 2]);
  const shapes = {
    '1::2, ..., -1': [2, 3],
    '...': [4, 3, 2],
    '': [4, 3, 2],
    '0,': [3, 2],
    '..., 0': [4, 3],
    '0, 0, ..., +1': [],
  };
  for (const [text, shape] of Object.entries(shapes)) t.deepEqual(slice(x, text).shape, shape, text);
  t.deepEqual(slice(x, undefined, null, {}).shape, [4, 3, 2]);
  t.deepEqual(slice(x, { step: 1e300 }, 0, 0, {}).strides, [6]);
  for (const text of ['a', '1.5', '1:2:3:4', '0,,0', '..., ...']) throws(t, () => slice(x, text), TypeError);
  for (const text of ['4', '0, 0, 0, 0', '::0']) throws(t, () => slice(x, text), RangeError);
});

test('bounds out of range throw unless strict is false', (t) => {
  const x = zeros([2, 3]);
  for (const bad of [2, -3, { start: 2 }, { stop: 3 }, { stop: -3 }]) throws(t, () => slice(x, bad, null), RangeError);
  t.deepEqual(slice(x, { stop: -3, step: -1 }, { stop: 3 }).shape, [2, 3]);
  t.deepEqual([slice(x, 2, null, { strict: false }).shape, slice(x, '2', { strict: false }).shape], [[0], [0]]);
  throws(t, () => slice(x, ':9', { strict: true }), RangeError);
  throws(t, () => slice(x, 2, 0, { strict: false }), RangeError, 'slice: selector 0 must be from -2 to 1, but is 2');
  t.deepEqual(slice(x, { stop: 9 }, null, { strict: false }).shape, [0, 0]);
  throws(t, () => slice(x, 0), RangeError, /number of selectors/);
  for (const bad of [0.5, true, '1', { start: 0.5 }, { step: '1' }, { begin: 1 }])
    throws(t, () => slice(x, null, bad), TypeError);
  throws(t, () => slice(x, '0', 0), TypeError);
});
