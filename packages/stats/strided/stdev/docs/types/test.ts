import stdev from '@numlet/stats-strided-stdev';
import { expectTypeOf } from 'expect-type';

expectTypeOf(stdev(1, 0, [1], 1)).toEqualTypeOf<number>();

// @ts-expect-error no correction
stdev(1, [1], 1);
