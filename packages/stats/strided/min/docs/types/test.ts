import min from '@numlet/stats-strided-min';
import { expectTypeOf } from 'expect-type';

expectTypeOf(min(1, [1], 1)).toEqualTypeOf<number>();

// @ts-expect-error not numbers
min(1, ['a'], 1);
