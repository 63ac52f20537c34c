import variance from '@numlet/stats-strided-variance';
import { expectTypeOf } from 'expect-type';

expectTypeOf(variance(1, 0, [1], 1)).toEqualTypeOf<number>();

// @ts-expect-error no correction
variance(1, [1], 1);
