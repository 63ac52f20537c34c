import dnancount from '@numlet/blas-ext-base-dnancount';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(2);

expectTypeOf(dnancount(2, x, 1)).toEqualTypeOf<number>();
expectTypeOf(dnancount.ndarray(2, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not a Float64Array
dnancount(1, new Float32Array(2), 1);
