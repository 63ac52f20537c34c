import max from '@numlet/stats-strided-max';
import { expectTypeOf } from 'expect-type';

expectTypeOf(max(1, [1], 1)).toEqualTypeOf<number>();

// @ts-expect-error not numbers
max(1, ['a'], 1);
