import array2iterator from '@numlet/array-to-iterator';
import iterAdd from '@numlet/math-iter-ops-add';
import { same, test } from '@numlet/testing';
import { take } from './sources.ts';

test('sources: an iterator is read from where it stands, and moves as it is read', (t) => {
  const source = array2iterator([1, 2, 3, 4]);
  source.next();
  const sum = iterAdd(source, 10);
  same(t, [sum.next().value, source.next().value, sum.next().value], [12, 3, 14]);
});

test('sources: reading an array directly never skips an override', (t) => {
  const array = Object.assign([1, 2], { [Symbol.iterator]: () => [5].values() });
  same(t, [...iterAdd(array, 0)], [5]);
  const patched = Object.assign(array2iterator([1, 2]), { next: () => ({ value: 7, done: false }) });
  same(t, take(iterAdd(patched, 0), 3), [7, 7, 7]);
});

test('sources: an array that grows is followed', (t) => {
  const array = [1];
  const sum = iterAdd(array, 1);
  sum.next();
  array.push(2);
  same(t, take(sum, 3), [3]);
});
