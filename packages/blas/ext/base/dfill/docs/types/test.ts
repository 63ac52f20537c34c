import dfill from '@numlet/blas-ext-base-dfill';
import { expectTypeOf } from 'expect-type';

expectTypeOf(dfill(1, 5, new Float64Array(1), 1)).toEqualTypeOf<Float64Array<ArrayBuffer>>();

// @ts-expect-error not a Float64Array
dfill(1, 5, [1], 1);
