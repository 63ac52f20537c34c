import BooleanArray from '@numlet/array-bool';
import array from '@numlet/ndarray-array';
import slice from '@numlet/ndarray-slice';
import groupBy from '@numlet/stats-group-by';
import { accessor, fc, property, same, test, testBackends, throws } from '@numlet/testing';
import {
  Dictionary,
  Float64,
  Int8,
  Int64,
  LargeUtf8,
  makeData,
  makeVector,
  Table,
  Utf8,
  Utf8View,
  vectorFromArray,
} from 'apache-arrow';

const isMissing = (key) => key === null || key === undefined || Number.isNaN(key.valueOf());
const compare = (a, b) => (a === null || b === null ? (a === null) - (b === null) : a < b ? -1 : +(a > b));
const compareRows = (a, b) => a.reduce((order, key, k) => order || compare(key, b[k]), 0);

/** By sorting the rows. */
function slowGroups(columns) {
  const rows = columns[0].map((_, i) =>
    columns.map((keys) => (isMissing(keys[i]) ? null : keys[i] === 0 ? 0 : keys[i])),
  );
  const distinct = rows.toSorted(compareRows).filter((row, i, all) => i === 0 || compareRows(all[i - 1], row));
  const codes = Int32Array.from(rows, (row) => distinct.findIndex((other) => !compareRows(other, row)));
  const counts = distinct.map((_, code) => codes.filter((other) => other === code).length);
  return { keys: columns.map((_, k) => distinct.map((row) => row[k])), counts, codes, size: distinct.length };
}

const textOf = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : Object.is(part, -0) ? '-0' : part));

function agrees(groups, ...columns) {
  return (
    textOf({ ...groups, keys: Array.isArray(groups.keys) ? [groups.keys] : Object.values(groups.keys) }) ===
    textOf(slowGroups(columns))
  );
}

const KINDS = [
  fc.integer({ min: -5, max: 9 }),
  fc.integer({ min: -3, max: 3 }).map((k) => k * 2 ** 40),
  fc.constantFrom(0, -0, 0.5, 1, 2, NaN, 1 + 2 ** -52),
  fc.constantFrom(-Infinity, Infinity, 2 ** 53, 2 ** 53 + 2, 5e-324),
  fc.double(),
  fc.constantFrom(
    '',
    'a',
    'B',
    '__proto__',
    'constructor',
    '10',
    '9',
    'é',
    'null',
    'a key of some length',
    'a key of same length',
  ),
  fc.boolean(),
  fc.constantFrom(-1n, 0n, 2n ** 63n - 1n, 2n ** 63n - 2n, 10n),
  fc.constantFrom(new Date(5), new Date(5), new Date(-1e12), new Date(NaN)),
];
const columnOf = (length) =>
  fc.oneof(...KINDS.map((kind) => fc.array(fc.option(kind, { freq: 12 }), { minLength: length, maxLength: length })));
const columns = (count) => fc.nat(40).chain((length) => fc.tuple(...Array(count).fill(columnOf(length))));

testBackends('one key of any kind, or several, agree with a sort of the rows', (t) => {
  property(
    t,
    fc.property(columns(1), ([keys]) => agrees(groupBy(keys), keys)),
  );
  property(
    t,
    fc.property(columns(3), ([a, b, c]) => agrees(groupBy({ a, b, c }), a, b, c)),
    30,
  );
});

testBackends('every container gives the same groups', (t) => {
  const keys = [3, 120, 3, 0, 7, 120];
  for (const Type of [Int8Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array])
    t.ok(agrees(groupBy(Type.from(keys)), keys), Type.name);
  const wide = keys.map((key) => BigInt(key) << 55n);
  t.ok(agrees(groupBy(BigInt64Array.from(wide)), wide));
  t.ok(agrees(groupBy(Int32Array.of(2 ** 31 - 1, -(2 ** 31))), [2 ** 31 - 1, -(2 ** 31)]));
  t.ok(agrees(groupBy(accessor(['b', 'a'])), ['b', 'a']));
  t.ok(agrees(groupBy(new BooleanArray([true, false])), [true, false]));
  t.ok(agrees(groupBy(slice(array(keys), '::-2')), [120, 0, 120]));
  t.ok(agrees(groupBy(slice(array(keys), '2:')), keys.slice(2)));
});

testBackends('Arrow columns agree, in chunks, in slices and with nulls', (t) => {
  const types = [
    [5, () => new Utf8()],
    [5, () => new LargeUtf8()],
    [5, () => new Utf8View()],
    [5, () => new Dictionary(new Utf8(), new Int8())],
    [2, () => new Float64()],
    [0, () => new Dictionary(new Float64(), new Int8())],
  ];
  for (const [kind, typeOf] of types) {
    const chunks = fc.array(fc.array(fc.option(KINDS[kind]), { minLength: 1, maxLength: 20 }), {
      minLength: 1,
      maxLength: 3,
    });
    const claim = fc.property(chunks, fc.nat(10), (parts, start) => {
      const column = makeVector(parts.flatMap((part) => vectorFromArray(part, typeOf()).data));
      const from = Math.min(start, column.length - 1);
      return agrees(groupBy(column.slice(from)), parts.flat().slice(from));
    });
    property(t, claim, 20);
  }
  t.deepEqual(groupBy(vectorFromArray([5n, null, -1n], new Int64())).keys, [-1, 5, null]);
  t.deepEqual(groupBy(vectorFromArray([2n ** 53n + 1n, null, 1n], new Int64())).keys, [1n, 2n ** 53n + 1n, null]);
  t.deepEqual(groupBy(vectorFromArray([], new Utf8())).keys, []);
  const table = new Table({ a: vectorFromArray(['y', 'x']), b: vectorFromArray([true, null]) });
  t.deepEqual(groupBy(table).keys, { a: ['x', 'y'], b: [null, true] });
});

testBackends('a damaged Arrow column is refused', (t) => {
  const text = makeData({ type: new Utf8(), length: 2, valueOffsets: Int32Array.of(0, 9, 1), data: new Uint8Array(2) });
  throws(t, () => groupBy(makeVector(text)), RangeError, /damaged/);
  const type = new Dictionary(new Utf8(), new Int8());
  const indices = makeData({
    type,
    length: 2,
    data: Int8Array.of(0, 4),
    dictionary: vectorFromArray(['a'], new Utf8()),
  });
  throws(t, () => groupBy(makeVector(indices)), RangeError, /damaged/);
});

testBackends('many sparse keys, and keys whose product is huge, need no table of that size', (t) => {
  const N = 50_000;
  const ranks = Int32Array.from({ length: N }, (_, i) => (i * 7919) % N);
  const sparse = Float64Array.from(ranks, (rank) => rank * 2 ** 32);
  same(t, groupBy(sparse).codes, ranks);
  same(t, groupBy({ a: ranks, b: ranks.toReversed(), c: ranks, d: ranks }).codes, ranks);
});

test('__proto__ is only a name, and the result survives JSON', (t) => {
  const { keys, counts } = groupBy(JSON.parse('{"__proto__": ["x", "x"], "size": [1, 1]}'));
  t.equal(JSON.stringify({ keys, counts }), '{"keys":{"__proto__":["x"],"size":[1]},"counts":[2]}');
});

test('slips are refused', (t) => {
  throws(t, () => groupBy([1, '1']), TypeError, /keys\[1\] must be a key of the same kind as 1/);
  throws(t, () => groupBy(['1', 1]), TypeError, /same kind/);
  throws(t, () => groupBy([null, { a: 1 }]), TypeError, /keys\[1\] must be a number, a string/);
  for (const keys of ['abc', undefined, new Set([1]), array([[1]])])
    throws(t, () => groupBy(keys), TypeError, /a list of keys/);
  throws(t, () => groupBy([1], [2]), TypeError, /in a record/);
  throws(t, () => groupBy({}), RangeError, /at least 1/);
  throws(t, () => groupBy({ a: [1], b: [1, 2] }), RangeError, /length of keys.b/);
  throws(t, () => groupBy({ a: null }), TypeError, /keys.a must be an array-like/);
});

test('long columns of text agree with a search, whether their keys are few, many, or alike at both ends', (t) => {
  const spellings = [(k) => `key ${k % 300}`, (k) => `a${k % 300}zzz`, (k) => `${k}`, (k) => 'abc'.slice(0, k % 4)];
  for (const spell of spellings) {
    const keys = Array.from({ length: 20_000 }, (_, i) => (i % 97 ? spell((i * 7919) % 19_997) : null));
    const groups = groupBy(keys);
    t.deepEqual(groups.keys, [...[...new Set(keys)].filter((key) => key !== null).sort(), null]);
    t.ok(keys.every((key, i) => groups.keys[groups.codes[i]] === key));
    throws(t, () => groupBy([...keys, 1]), TypeError, /\[20000\]/);
  }
});
