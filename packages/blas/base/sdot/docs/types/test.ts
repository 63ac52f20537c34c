import sdot from '@numlet/blas-base-sdot';
import { expectTypeOf } from 'expect-type';

expectTypeOf(sdot(1, new Float32Array(1), 1, new Float32Array(1), 1)).toEqualTypeOf<number>();

// @ts-expect-error not a Float32Array
sdot(1, [1], 1, new Float32Array(1), 1);
