import dapx from '@numlet/blas-ext-base-dapx';
import { expectTypeOf } from 'expect-type';

expectTypeOf(dapx(1, 5, new Float64Array(1), 1)).toEqualTypeOf<Float64Array<ArrayBuffer>>();

// @ts-expect-error not a Float64Array
dapx(1, 5, [1], 1);
