import dsort from '@numlet/blas-ext-base-dsort';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(2);
expectTypeOf(dsort(2, 1, x, 1)).toEqualTypeOf<Float64Array>();
expectTypeOf(dsort.ndarray(2, -1, x, 1, 0)).toEqualTypeOf<Float64Array>();
// @ts-expect-error not a Float64Array
dsort(2, 1, [2, 1], 1);
// @ts-expect-error no order
dsort(2, x, 1);
