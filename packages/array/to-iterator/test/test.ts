import array2iterator from '@numlet/array-to-iterator';
import { accessor, SPECIALS, same, test, throws } from '@numlet/testing';
import { checkProtocol } from '../../../base/families/iter/iter/test/sources.ts';

const KINDS = [
  (x) => [...x],
  (x) => Float64Array.from(x),
  (x) => ({ ...x, length: x.length }),
  (x) => accessor([...x]),
];

test('array2iterator: yields the elements of each kind of array', (t) => {
  for (const kind of KINDS) {
    same(t, [...array2iterator(kind(SPECIALS))], SPECIALS);
    same(t, [...array2iterator(kind([]))], []);
    checkProtocol(t, () => array2iterator(kind([1, 2, 3])));
  }
  same(t, [...array2iterator(new Array(2))], [undefined, undefined], 'holes');
  same(t, [...array2iterator(Object.assign([1], { [Symbol.iterator]: () => [2].values() }))], [1], 'by index');
});

test('array2iterator: the mapper gets the element, the index, the array and thisArg, when a value is asked for', (t) => {
  for (const kind of KINDS) {
    const [array, calls] = [kind([5, 6]), []];
    const iterator = array2iterator(
      array,
      function (...args) {
        return this.push(args);
      },
      calls,
    );
    t.equal(calls.length, 0);
    same(t, [...iterator], [1, 2]);
    t.deepEqual(calls, [
      [5, 0, array],
      [6, 1, array],
    ]);
  }
});

test('array2iterator: follows changes to the array until it has ended', (t) => {
  const array = [1];
  const iterator = array2iterator(array);
  iterator.next();
  array.push(2);
  t.deepEqual([iterator.next().value, iterator.next().done], [2, true]);
  array.push(3);
  t.ok(iterator.next().done);
});

test('array2iterator: bad arguments throw', (t) => {
  for (const bad of ['abc', 1, null, undefined, {}, new Set(), { length: -1 }]) {
    throws(t, () => array2iterator(bad), TypeError, /^array2iterator: array must be an array-like object/);
  }
  throws(t, () => array2iterator([], null), TypeError, 'array2iterator: map must be a function, but is null');
});
