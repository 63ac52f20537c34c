import BooleanArray from '@numlet/array-bool';
import { storageOf } from '@numlet/base-reinterpret';
import { same, test } from '@numlet/testing';
import { testPacked } from '../../../base/data/packed/test/suite.ts';

testPacked(BooleanArray, {
  name: 'BooleanArray',
  bytes: 1,
  element: (n) => n % 2 === 1,
  rank: Number,
  numbers: Number,
});

test('BooleanArray stores whether a value is truthy', (t) => {
  const values = [0, -0, NaN, '', null, undefined, 0n, 0.5, 256, -1, 'a', {}];
  const expected = values.map((value) => (value ? 1 : 0));
  same(t, storageOf(new BooleanArray(values)), expected);
  same(t, storageOf(new BooleanArray(values.length).map((_, i) => values[i])), expected);
  same(t, storageOf(new BooleanArray(Float64Array.of(0.5, 256, NaN))), [1, 1, 0]);
});

test('BooleanArray reads any byte but 0 as true, and sorts false first', (t) => {
  const x = new BooleanArray(Uint8Array.of(255, 0, 2).buffer);
  same(t, [...x], [true, false, true]);
  t.equal(x.lastIndexOf(true), 2);
  same(t, [...x.toSorted()], [false, true, true]);
  same(t, [...x.sort()], [false, true, true]);
});
