import dscal from '@numlet/blas-base-dscal';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(2);

expectTypeOf(dscal(2, 3, x, 1)).toEqualTypeOf<typeof x>();

// @ts-expect-error not a Float64Array
dscal(2, 3, [1, 2], 1);
