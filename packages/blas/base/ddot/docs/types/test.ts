import ddot from '@numlet/blas-base-ddot';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(2);

expectTypeOf(ddot(2, x, 1, x, 1)).toEqualTypeOf<number>();
expectTypeOf(ddot.ndarray(2, x, 1, 0, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not a Float64Array
ddot(2, [1, 2], 1, x, 1);
