import dsum from '@numlet/blas-ext-base-dsum';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(2);

expectTypeOf(dsum(2, x, 1)).toEqualTypeOf<number>();
expectTypeOf(dsum.ndarray(2, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not a Float64Array
dsum(2, [1, 2], 1);
