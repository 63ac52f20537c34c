import dnrm2 from '@numlet/blas-base-dnrm2';
import { expectTypeOf } from 'expect-type';

expectTypeOf(dnrm2(2, new Float64Array(2), 1)).toEqualTypeOf<number>();

// @ts-expect-error not a Float64Array
dnrm2(2, [1, 2], 1);
