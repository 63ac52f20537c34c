import dger from '@numlet/blas-base-dger';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(4);

expectTypeOf(dger('row-major', 2, 2, 1, x, 1, x, 1, x, 2)).toEqualTypeOf<typeof x>();

// @ts-expect-error not a Float64Array
dger('row-major', 2, 2, 1, [1], 1, x, 1, x, 2);
