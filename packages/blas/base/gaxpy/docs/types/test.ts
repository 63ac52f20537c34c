import gaxpy from '@numlet/blas-base-gaxpy';
import { expectTypeOf } from 'expect-type';

const y = new Int16Array(2);

expectTypeOf(gaxpy(2, 1, [1, 2], 1, y, 1)).toEqualTypeOf(y);
expectTypeOf(gaxpy.ndarray(2, 1, y, 1, 0, [1, 2], 1, 0)).toEqualTypeOf<number[]>();

// @ts-expect-error not numbers
gaxpy(2, 1, ['a'], 1, y, 1);
