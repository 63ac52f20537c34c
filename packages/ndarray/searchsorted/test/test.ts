import ndarray from '@numlet/ndarray-ctor';
import searchsorted from '@numlet/ndarray-searchsorted';
import { fc, property, random, same, test, throws } from '@numlet/testing';
import { describeView, sameArray, valuesOf } from '@numlet/testing/ndarray';
import { compare, hardNumber, identical, randomCase, sorted } from '../../../base/families/stats/order/test/data.ts';

/** Adding 0 turns -0 into 0. */
const slow = (list, value, side) =>
  list.filter((key) => compare(key + 0, value + 0) < (side === 'right' ? 1 : 0)).length;

test('searchsorted counts the elements before a value, one at a time or many', (t) => {
  const numbers = (maxLength) => fc.array(hardNumber, { maxLength, size: 'max' });
  const claim = (list, values, side) => {
    const keys = sorted(list);
    const expected = values.map((value) => slow(list, value, side));
    const backwards = ndarray(
      'float64',
      keys.toReversed(),
      [keys.length],
      [-1],
      Math.max(keys.length - 1, 0),
      'row-major',
    );
    return [keys, Array.from(keys), backwards].every(
      (x) =>
        identical(searchsorted(x, values, { side }), expected) &&
        values.every((value, i) => searchsorted(x, value, { side }) === expected[i]),
    );
  };
  property(t, fc.property(numbers(150), numbers(4), fc.constantFrom(undefined, 'left', 'right'), claim));
});

test('searchsorted keeps the shape of any view of values', (t) => {
  const rand = random(6);
  const keys = [-3, 0, 0, 2, 5];
  for (let k = 0; k < 40; k++) {
    const { x } = randomCase(rand);
    const expected = valuesOf(x).map((value) => slow(keys, value));
    sameArray(t, searchsorted(Int8Array.from(keys), x), x.shape, expected, describeView(x));
  }
  sameArray(t, searchsorted(keys, [[1], [9]]), [2, 1], [3, 5]);
  same(t, searchsorted([1, 2, null], [null, 2n]), [2, 1]);
  same(t, searchsorted([], [1]), [0]);
  t.equal(searchsorted(keys, 2n), 3);
});

test('searchsorted refuses bad input', (t) => {
  throws(t, () => searchsorted([[1]], 1), RangeError, /the rank of sorted/);
  throws(t, () => searchsorted([3, 2, 1], 1), RangeError, /must be increasing, but runs from 3 to 1/);
  throws(t, () => searchsorted(['a', 'b'], 1), TypeError, /each element of sorted/);
  throws(t, () => searchsorted([1], ['1']), TypeError, /each element of values/);
  throws(t, () => searchsorted([1]), TypeError, /values must be/);
  throws(t, () => searchsorted([1], 1, 'right'), TypeError, /options/);
  throws(t, () => searchsorted([1], 1, { side: 'Right' }), TypeError, /side must be/);
  throws(t, () => searchsorted([1], 1, { right: true }), TypeError, /use side/);
  const long = ndarray('float64', new Float64Array(1), [2 ** 31], [0], 0, 'row-major');
  throws(t, () => searchsorted(long, 1), RangeError, /below 2\^31/);
});
