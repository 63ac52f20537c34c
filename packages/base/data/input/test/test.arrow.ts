import { arrowValues, decodeArrow } from '@numlet/base-input';
import { fc, property, same, test } from '@numlet/testing';
import * as arrow from 'apache-arrow';

const small = fc.integer({ min: 0, max: 100 });
const signed = fc.integer({ min: -100, max: 100 });
const wide = fc.bigInt({ min: -(2n ** 53n), max: 2n ** 53n });
const time = fc.integer({ min: -4e8, max: 2e9 }).map((seconds) => 1000 * seconds);

const TYPES = [
  ...['Int8', 'Int16', 'Int32'].map((name) => [name, signed]),
  ...['Uint8', 'Uint16', 'Uint32', 'TimeSecond'].map((name) => [name, small]),
  ...['Int64', 'DurationSecond', 'TimeNanosecond'].map((name) => [name, wide]),
  ['Uint64', small.map((k) => BigInt(k) << 57n)],
  [
    'Float16',
    fc.oneof(
      signed.map((k) => k / 8),
      fc.constantFrom(Infinity, NaN, 2 ** -20),
    ),
  ],
  ['Float32', fc.float()],
  ['Float64', fc.double()],
  ...['DateDay', 'DateMillisecond'].map((name) => [name, time]),
  ...['Second', 'Millisecond', 'Microsecond', 'Nanosecond'].map((unit) => [`Timestamp${unit}`, time]),
].map(([name, values]) => [() => new (Reflect.get(arrow, name))(), values]);
TYPES.push([() => new arrow.Dictionary(new arrow.Float64(), new arrow.Int16()), signed]);

const chunksOf = (values) =>
  fc.array(fc.oneof(fc.array(values, { minLength: 1 }), fc.array(fc.option(values), { minLength: 1, maxLength: 30 })), {
    minLength: 1,
    maxLength: 3,
  });

function columnOf(typeOf, parts, start) {
  const whole = arrow.makeVector(parts.flatMap((part) => arrow.vectorFromArray(part, typeOf()).data));
  return whole.slice(Math.min(start, whole.length - 1));
}

test("a column of any type of number gives what Arrow's own iterator does, in chunks, in slices and with nulls", (t) => {
  for (const [typeOf, values] of TYPES) {
    const claim = fc.property(chunksOf(values), fc.nat(12), (parts, start) => {
      const column = columnOf(typeOf, parts, start);
      const expected = Array.from(column, (value) => Number(value ?? NaN));
      return [arrowValues(column), decodeArrow(column)].every(
        (found) =>
          ArrayBuffer.isView(found) &&
          found.length === expected.length &&
          expected.every((value, i) => Object.is(found[i], value)),
      );
    });
    property(t, claim, 20);
  }
});

test('booleans are read from their bits', (t) => {
  const claim = fc.property(chunksOf(fc.boolean()), fc.nat(12), (parts, start) => {
    const column = columnOf(() => new arrow.Bool(), parts, start);
    return JSON.stringify(decodeArrow(column)) === JSON.stringify([...column]);
  });
  property(t, claim, 30);
});

test('one chunk with no nulls is not copied, and float32 stays float32', (t) => {
  const data = Float64Array.of(1, 2, 3);
  t.equal(arrowValues(arrow.makeVector(data).slice(1)).buffer, data.buffer);
  t.ok(arrowValues(arrow.vectorFromArray([1, null], new arrow.Float32())) instanceof Float32Array);
});

test('text, and integers that float64 would round, are left as they are', (t) => {
  const ids = arrow.vectorFromArray([1n, 2n ** 53n + 1n], new arrow.Int64());
  const type = new arrow.Dictionary(ids.type, new arrow.Int8());
  const coded = arrow.makeVector({ type, length: 1, data: Int8Array.of(1), dictionary: ids });
  for (const column of [ids, coded, arrow.vectorFromArray(['1'])])
    t.ok(arrowValues(column) === column && decodeArrow(column) === column);
  const hidden = arrow.makeVector({
    type: ids.type,
    length: 2,
    nullCount: 1,
    nullBitmap: Uint8Array.of(1),
    data: ids.toArray(),
  });
  same(t, arrowValues(hidden), [1, NaN]);
});

test('a timestamp keeps its fraction of a millisecond, and its zone does not count', (t) => {
  const data = BigInt64Array.of(1_700_000_000_123_500_000n, -500_000n);
  same(
    t,
    arrowValues(arrow.makeVector({ type: new arrow.TimestampNanosecond('Asia/Tokyo'), length: 2, data })),
    [1_700_000_000_123.5, -0.5],
  );
});
