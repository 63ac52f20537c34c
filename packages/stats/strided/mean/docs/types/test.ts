import mean from '@numlet/stats-strided-mean';
import { expectTypeOf } from 'expect-type';

expectTypeOf(mean(1, [1], 1)).toEqualTypeOf<number>();

// @ts-expect-error not numbers
mean(1, ['a'], 1);
