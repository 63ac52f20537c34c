import dgemv from '@numlet/blas-base-dgemv';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(4);

expectTypeOf(dgemv('row-major', 'transpose', 2, 2, 1, x, 2, x, 1, 0, x, 1)).toEqualTypeOf<typeof x>();

// @ts-expect-error not a Float64Array
dgemv('row-major', 'transpose', 2, 2, 1, [1], 2, x, 1, 0, x, 1);
