import iterLength from '@numlet/iter-length';
import { test, throws } from '@numlet/testing';

test('iterLength counts what is left, and uses an iterator up', (t) => {
  const iterator = [1, undefined, 3].values();
  iterator.next();
  t.deepEqual([iterLength(iterator), iterLength(iterator)], [2, 0]);
  t.deepEqual([[], new Float64Array(5), new Map([[1, 2]]), 'a😀'].map(iterLength), [0, 5, 1, 2]);
  let left = 4;
  t.equal(iterLength({ next: () => (left-- > 0 ? { value: left } : { done: true }) }), 4);
});

test('what could never end is refused', (t) => {
  const asynchronous = { next: async () => ({ done: true }), [Symbol.asyncIterator]() {} };
  for (const bad of [null, 5, {}, asynchronous, { next: () => 1 }])
    throws(t, () => iterLength(bad), TypeError, /^iterLength: /);
});
