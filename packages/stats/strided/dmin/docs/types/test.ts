import dmin from '@numlet/stats-strided-dmin';
import { expectTypeOf } from 'expect-type';

expectTypeOf(dmin(1, new Float64Array(1), 1)).toEqualTypeOf<number>();

// @ts-expect-error not a Float64Array
dmin(1, [1], 1);
