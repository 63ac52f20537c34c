import saxpy from '@numlet/blas-base-saxpy';
import { expectTypeOf } from 'expect-type';

const x = new Float32Array(2);

expectTypeOf(saxpy(2, 1, x, 1, x, 1)).toEqualTypeOf(x);
expectTypeOf(saxpy.ndarray(2, 1, x, 1, 0, x, 1, 0)).toEqualTypeOf(x);

// @ts-expect-error not a typed array
saxpy(2, 1, [1, 2], 1, x, 1);
