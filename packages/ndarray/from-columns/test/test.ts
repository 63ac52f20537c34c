import fromColumns from '@numlet/ndarray-from-columns';
import { same, test, throws } from '@numlet/testing';
import { sameArray } from '@numlet/testing/ndarray';
import { Int64, Table, TimestampMillisecond, tableFromIPC, tableToIPC, vectorFromArray } from 'apache-arrow';

const COLUMNS = {
  n: [5n, null, -7n],
  at: [new Date(1e12), new Date(0), null],
  ok: [true, null, false],
  s: ['a', 'b', 'c'],
};

test('every kind of table gives the same matrix', (t) => {
  const types = { n: new Int64(), at: new TimestampMillisecond() };
  const names = Object.keys(COLUMNS);
  const whole = new Table(Object.fromEntries(names.map((name) => [name, vectorFromArray(COLUMNS[name], types[name])])));
  const arrow = tableFromIPC(tableToIPC(whole));
  const records = [0, 1, 2].map((i) => Object.fromEntries(names.map((name) => [name, COLUMNS[name][i]])));
  for (const table of [COLUMNS, records, arrow, arrow.slice(0, 1).concat(arrow.slice(1))])
    sameArray(t, fromColumns(table, ['at', 'n', 'ok']), [3, 3], [1e12, 5, 1, 0, NaN, NaN, NaN, -7, 0]);
  sameArray(t, fromColumns([{ a: 1 }, { b: 2 }]), [2, 2], [1, NaN, NaN, 2]);
  t.deepEqual(
    [fromColumns([], ['a']).shape, fromColumns({}).shape],
    [
      [0, 1],
      [0, 0],
    ],
  );
});

test('a long table is whole, and float32 stays float32', (t) => {
  const a = Float32Array.from({ length: 20_000 }, (_, i) => 2 * i);
  const matrix = fromColumns({ a, b: a.map((value) => value + 1) });
  same(
    t,
    matrix.data,
    new Float32Array(40_000).map((_, i) => i),
  );
  t.deepEqual(
    [matrix.dtype, fromColumns({ a }, { dtype: 'float64' }).dtype, fromColumns({ a, b: [...a] }).dtype],
    ['float32', 'float64', 'float64'],
  );
});

test('slips are refused', (t) => {
  throws(t, () => fromColumns(COLUMNS), TypeError, /table\.s\[0\]/);
  throws(t, () => fromColumns(COLUMNS, ['m']), TypeError, /no column 'm'/);
  for (const names of ['n', new Set(['n'])])
    throws(t, () => fromColumns(COLUMNS, names), TypeError, /an array of strings/);
  throws(t, () => fromColumns(COLUMNS, ['n'], { dtype: 'int32' }), TypeError, /dtype/);
  throws(t, () => fromColumns(COLUMNS, { columns: ['n'] }), TypeError, /second argument/);
  throws(t, () => fromColumns(COLUMNS, ['n'], {}, 1), TypeError, /after the options/);
  throws(t, () => fromColumns({ a: [1], b: [1, 2] }), RangeError, /length/);
});
