import array from '@numlet/ndarray-array';
import ranks from '@numlet/stats-ranks';
import { fc, property, random, same, test, throws } from '@numlet/testing';
import { slowRanks } from '../../../base/families/stats/inference/test/suite.ts';

const count = (list, test) => list.filter(test).length;

const DEFINITIONS = {
  average: (x, i) => slowRanks(x)[i],
  min: (x, i) => 1 + count(x, (v) => v < x[i]),
  max: (x, i) => count(x, (v) => v <= x[i]),
  dense: (x, i) => count([...new Set(x)], (v) => v <= x[i]),
  ordinal: (x, i) => count(x, (v, j) => v < x[i] || (v === x[i] && j <= i)),
};

for (const [method, definition] of Object.entries(DEFINITIONS)) {
  test(`ranks: ${method} follows its definition, wherever missing values go`, (t) => {
    const value = fc.oneof(
      fc.integer({ min: -2, max: 2 }),
      fc.double(),
      fc.constantFrom(NaN, null, -0, Infinity, -Infinity),
    );
    const claim = (x, missing) => {
      const isPresent = (v) => v !== null && !Number.isNaN(v);
      const present = x.filter(isPresent);
      let [seen, gaps] = [0, missing === 'first' ? 0 : present.length];
      const shift = missing === 'first' ? x.length - present.length : 0;
      const expected = (missing === 'remove' ? present : x).map((v) =>
        isPresent(v) ? shift + definition(present, seen++) : ++gaps,
      );
      return `${ranks(x, { method, missing })}` === `${expected}`;
    };
    property(
      t,
      fc.property(fc.array(value, { maxLength: 40, size: 'max' }), fc.constantFrom('first', 'last', 'remove'), claim),
    );
  });
}

test('ranks: takes any vector and leaves it alone, and decodes missing values', (t) => {
  for (const x of [Float64Array.of(3, 1, 2), array([3, 1, 2]), BigInt64Array.of(3n, 1n, 2n)]) {
    same(t, ranks(x), [3, 1, 2]);
    same(t, [...x].map(Number), [3, 1, 2]);
  }
  same(t, ranks([9, 'NA', -9, NaN, 1], { encoding: ['NA', -9] }), [2, 3, 4, 5, 1]);
  const next = random(1);
  const long = Array.from({ length: 700 }, () => Math.round(300 * next()));
  same(t, ranks(long), slowRanks(long));
});

test('ranks: refuses what it cannot order, and options under other names', (t) => {
  for (const x of [['10', '9'], [[1], [2]], 5, array([[1, 2]])]) throws(t, () => ranks(x), TypeError, /^ranks: x/);
  for (const options of ['min', { method: 'first' }, { missing: null }, { encoding: -9 }, { axis: 0 }, { ties: 'min' }])
    throws(t, () => ranks([1], options), TypeError, /option/);
});
