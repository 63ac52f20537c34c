import Complex128Array from '@numlet/array-complex128';
import znancount from '@numlet/blas-ext-base-znancount';
import { expectTypeOf } from 'expect-type';

const x = new Complex128Array(2);

expectTypeOf(znancount(2, x, 1)).toEqualTypeOf<number>();
expectTypeOf(znancount.ndarray(2, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not a Complex128Array
znancount(1, new Float64Array(2), 1);
