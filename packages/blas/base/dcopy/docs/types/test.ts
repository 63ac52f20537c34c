import dcopy from '@numlet/blas-base-dcopy';
import { expectTypeOf } from 'expect-type';

expectTypeOf(dcopy(1, new Float64Array(1), 1, new Float64Array(1), 1)).toEqualTypeOf<Float64Array<ArrayBuffer>>();

// @ts-expect-error not a Float64Array
dcopy(1, [1], 1, new Float64Array(1), 1);
