import ranks from '@numlet/stats-ranks';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ranks([1, null, 2], { missing: 'first' })).toEqualTypeOf<number[]>();
expectTypeOf(ranks(new Int8Array(2), { method: 'dense' })).toEqualTypeOf<number[]>();

// @ts-expect-error not a method
ranks([1], { method: 'random' });
