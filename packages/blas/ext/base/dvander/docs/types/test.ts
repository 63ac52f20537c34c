import dvander from '@numlet/blas-ext-base-dvander';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(4);

expectTypeOf(dvander('row-major', 1, 2, 2, x, 1, x, 2)).toEqualTypeOf(x);
expectTypeOf(dvander.ndarray(1, 2, 2, x, 1, 0, x, 2, 1, 0)).toEqualTypeOf(x);
expectTypeOf(dvander.backend).toEqualTypeOf<'avx2' | 'baseline' | 'js'>();

// @ts-expect-error not an order
dvander('rows', 1, 2, 2, x, 1, x, 2);
// @ts-expect-error not float64
dvander('row-major', 1, 2, 2, new Float32Array(2), 1, x, 2);
