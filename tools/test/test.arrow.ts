// Every routine that reads operands takes an Arrow column wherever its README gives it a list of numbers.
import { inspect } from 'node:util';
import add from '@numlet/math-ops-add';
import multiply from '@numlet/math-ops-multiply';
import array from '@numlet/ndarray-array';
import take from '@numlet/ndarray-take';
import mean from '@numlet/stats-mean';
import movingMean from '@numlet/stats-moving-mean';
import { same, test, throws } from '@numlet/testing';
import { Float64, Int16, Int64, makeVector, vectorFromArray } from 'apache-arrow';
import { allPackages, isCore } from '../lib/packages.ts';
import { callsOf, copyOf, isRecord, outcomeOf } from './slips/calls.ts';
import { classOf } from './slips/classes.ts';

const halves = (list, type) => vectorFromArray(list.slice(0, 1), type).concat(vectorFromArray(list.slice(1), type));
const isShort = (list) => list.every((value) => value === (value << 16) >> 16);

function* columnsFor(list) {
  yield halves(
    list.map((value) => (Number.isNaN(value) ? null : value)),
    new Float64(),
  );
  if (isShort(list))
    yield* [vectorFromArray([0, ...list], new Int16()).slice(1), halves(list.map(BigInt), new Int64())];
}

/** Shorter lists are shapes, bounds or parameters. */
const isData = (value) =>
  (Array.isArray(value) || value instanceof Float64Array) &&
  value.length > 2 &&
  value.every((item) => typeof item === 'number');

/** The lists that are no data. */
const SETTINGS = /^ndarray\/(zeros|ones|empty|full|ind2sub|sub2ind|reshape|broadcast-array|transpose|numel)$/;

test('an Arrow column gives what a Float64Array does', async (t) => {
  const wrong = new Set();
  for (const pkg of allPackages()) {
    if (isCore(pkg) || SETTINGS.test(pkg.path) || !/^(numbers|strict|tables|values|containers)$/.test(classOf(pkg)))
      continue;
    for (const { label, args, make } of await callsOf(pkg, (await import(pkg.name)).default)) {
      const output =
        label.endsWith('.assign') && args.findLastIndex((arg) => typeof arg === 'object' && !isRecord(arg));
      const isRandom = pkg.path.startsWith('random/') && !args.some((value) => value?.seed);
      for (const [i, value] of args.entries()) {
        if (!isData(value) || i === output || isRandom) continue;
        const run = (data) => outcomeOf(() => make(copyOf(args).with(i, data)));
        const expected = run(Float64Array.from(value));
        for (const column of columnsFor([...value])) {
          const found = run(column)
            .replaceAll('null', 'NaN')
            .replace(/(?<=\d)n\b/g, '');
          if (found !== expected.replaceAll('null', 'NaN'))
            wrong.add(`${label}, argument ${i}, ${column.type}: ${found.slice(0, 90)}`);
        }
      }
    }
  }
  t.deepEqual([...wrong], []);
});

test('integers do not wrap, and a null is NaN', (t) => {
  const column = makeVector(Int16Array.of(300, 2));
  t.deepEqual(multiply(column, column), Float64Array.of(90000, 4));
  t.deepEqual(array(column).data, Float64Array.of(300, 2));
  t.equal(array(column, { dtype: 'int16' }).data.buffer, column.toArray().buffer);
  same(t, add(vectorFromArray([1, null], new Int16()), 1), [2, NaN]);
});

test('an integer that float64 would round can be moved, but not summed', (t) => {
  const ids = makeVector(BigInt64Array.of(1n, 2n ** 53n + 1n));
  t.equal(inspect(take(ids, [1]).data), '[ 9007199254740993n ]');
  throws(t, () => mean(ids), RangeError, /exact in float64/);
  throws(t, () => mean(vectorFromArray(['1'])), TypeError, /x\[0\] must be a number/);
});

test('a column may be its own output', (t) => {
  const list = Array.from({ length: 9000 }, (_, i) => i);
  const column = makeVector(Float64Array.from([...list, ...list])).slice(9000);
  take.assign(column, list.toReversed(), column);
  same(t, column.toArray(), list.toReversed());
  same(t, movingMean.assign(column, 2, column).toArray(), movingMean(list.toReversed(), 2));
});
