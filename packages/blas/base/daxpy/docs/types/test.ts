import daxpy from '@numlet/blas-base-daxpy';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(2);

expectTypeOf(daxpy(2, 1, x, 1, x, 1)).toEqualTypeOf(x);
expectTypeOf(daxpy.ndarray(2, 1, x, 1, 0, x, 1, 0)).toEqualTypeOf(x);

// @ts-expect-error not a typed array
daxpy(2, 1, [1, 2], 1, x, 1);
