import dvariance from '@numlet/stats-strided-dvariance';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(2);

expectTypeOf(dvariance(2, 1, x, 1)).toEqualTypeOf<number>();
expectTypeOf(dvariance.ndarray(2, 1, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not a Float64Array
dvariance(2, 1, [1, 2], 1);
