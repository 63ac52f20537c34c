import tukeyTest from '@numlet/stats-tukey-test';
import { expectTypeOf } from 'expect-type';

expectTypeOf(tukeyTest([1, 2, 3], ['a', 'a', 'b']).comparisons[0].ci).toEqualTypeOf<[number, number]>();
expectTypeOf(tukeyTest({ a: [1, 2], b: [3] }, { alpha: 0.1 }).df).toEqualTypeOf<number>();

// @ts-expect-error one sample needs its groups
tukeyTest([1, 2, 3]);
