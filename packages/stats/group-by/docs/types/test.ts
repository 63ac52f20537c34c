import groupBy from '@numlet/stats-group-by';
import type { Int64, Table, Utf8, Vector } from 'apache-arrow';
import { expectTypeOf } from 'expect-type';

declare const text: Vector<Utf8>;
declare const ids: Vector<Int64>;
declare const table: Table;

expectTypeOf(groupBy(['a', undefined]).keys).toEqualTypeOf<(string | null)[]>();
expectTypeOf(groupBy(new Int32Array(2)).keys).toEqualTypeOf<(number | null)[]>();
expectTypeOf(groupBy([new Date()]).codes).toEqualTypeOf<Int32Array>();
expectTypeOf(groupBy(ids).keys).toEqualTypeOf<(number | bigint | null)[]>();
expectTypeOf(groupBy({ text, late: [true] }).keys).toEqualTypeOf<{
  text: (string | null)[];
  late: (boolean | null)[];
}>();
expectTypeOf(groupBy(table).counts).toEqualTypeOf<number[]>();
// @ts-expect-error: a string is no list of keys
groupBy('abc');
