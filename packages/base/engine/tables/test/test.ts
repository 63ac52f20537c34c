import { columnsOf, isTable, isTextual, numbersOfColumn } from '@numlet/base-tables';
import array from '@numlet/ndarray-array';
import { same, test, throws } from '@numlet/testing';
import { tableFromArrays, vectorFromArray } from 'apache-arrow';

const plain = (table, names) => columnsOf('f', 'table', table, names).map(({ name, values }) => [name, [...values]]);

test('the three forms of a table give the same columns', (t) => {
  const columns = { a: [1, 2], length: ['x', 'y'] };
  const arrow = tableFromArrays(columns);
  for (const table of [
    columns,
    arrow,
    arrow.batches[0],
    arrow.toArray(),
    [
      { a: 1, length: 'x' },
      { length: 'y', a: 2 },
    ],
  ]) {
    t.ok(isTable(table));
    t.deepEqual(plain(table), Object.entries(columns));
    t.deepEqual(plain(table, ['length', 'a']), Object.entries(columns).reverse());
    for (const name of ['b', 'constructor'])
      throws(t, () => plain(table, [name]), TypeError, /no column '\w+'; it has 'a', 'length'/);
  }
  for (const other of [[], [1], [[1]], [new Date(0)], array([1]), new Map(), arrow.getChild('a'), null, 'a'])
    t.notOk(isTable(other));
});

test('a field that a record lacks is a gap', (t) => {
  t.deepEqual(plain([{ a: 1 }, { toString: 2 }]), [
    ['a', [1, undefined]],
    ['toString', [null, 2]],
  ]);
  t.deepEqual(plain([], ['a']), [['a', []]]);
});

test('a column of numbers may hold dates, booleans and BigInts, but no text', (t) => {
  same(t, numbersOfColumn('f', 'a', [new Date(5), null, undefined, true, 2n, 0.5]).data, [5, NaN, NaN, 1, 2, 0.5]);
  same(t, numbersOfColumn('f', 'a', vectorFromArray([true, null])).data, [1, NaN]);
  throws(t, () => numbersOfColumn('f', 'a', [1, '2']), TypeError, /a\[1\] must be a number/);
  throws(t, () => numbersOfColumn('f', 'a', [[1]]), TypeError, /a\[0\]/);
  const columns = [
    [null, NaN, 'a'],
    vectorFromArray([null, 'a']),
    [null],
    [new Date(0)],
    vectorFromArray([1]),
    array([1]),
  ];
  t.deepEqual(
    columns.map((column) => isTextual('f', 'a', column)),
    [true, true, false, false, false, false],
  );
});

test('slips are refused', (t) => {
  throws(t, () => plain(new Map()), TypeError, /an Arrow table, a list/);
  for (const records of [[[1]], [{ a: 1 }, null], [new Date(0)]])
    throws(t, () => plain(records), TypeError, /must be a record/);
  throws(t, () => plain({ a: array([[1]]) }), TypeError, /one dimension/);
  throws(t, () => plain({ a: [1] }, 'a'), TypeError, /an array of strings/);
  throws(t, () => plain({ a: [1] }, [0]), TypeError, /names\[0\]/);
});
