import dmax from '@numlet/stats-strided-dmax';
import { expectTypeOf } from 'expect-type';

expectTypeOf(dmax(1, new Float64Array(1), 1)).toEqualTypeOf<number>();

// @ts-expect-error not a Float64Array
dmax(1, [1], 1);
