import dmean from '@numlet/stats-strided-dmean';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(2);

expectTypeOf(dmean(2, x, 1)).toEqualTypeOf<number>();
expectTypeOf(dmean.ndarray(2, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not a Float64Array
dmean(2, [1, 2], 1);
