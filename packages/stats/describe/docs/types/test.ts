import describe from '@numlet/stats-describe';
import type { Float64, Table, Vector } from 'apache-arrow';
import { expectTypeOf } from 'expect-type';

declare const table: Table;
declare const column: Vector<Float64>;

expectTypeOf(describe([1, null]).mean).toEqualTypeOf<number>();
expectTypeOf(describe(new Float32Array(2)).mean).toEqualTypeOf<number>();
expectTypeOf(describe(column).mean).toEqualTypeOf<number>();
expectTypeOf(describe([[1, 2]]).mean).toEqualTypeOf<number[]>();
expectTypeOf(describe(table).mean).toEqualTypeOf<Record<string, number>>();
expectTypeOf(describe([{ a: 1 }]).mean.a).toEqualTypeOf<number>();
expectTypeOf(describe({ a: [1] }).mean.a).toEqualTypeOf<number>();
// @ts-expect-error: a number is no array
describe(1);
