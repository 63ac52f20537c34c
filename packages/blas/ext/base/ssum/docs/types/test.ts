import ssum from '@numlet/blas-ext-base-ssum';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ssum(1, new Float32Array(1), 1)).toEqualTypeOf<number>();

// @ts-expect-error not a Float32Array
ssum(1, [1], 1);
