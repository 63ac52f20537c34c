import svander from '@numlet/blas-ext-base-svander';
import { expectTypeOf } from 'expect-type';

const x = new Float32Array(4);

expectTypeOf(svander('row-major', 1, 2, 2, x, 1, x, 2)).toEqualTypeOf(x);
expectTypeOf(svander.ndarray(1, 2, 2, x, 1, 0, x, 2, 1, 0)).toEqualTypeOf(x);
expectTypeOf(svander.backend).toEqualTypeOf<'avx2' | 'baseline' | 'js'>();

// @ts-expect-error not an order
svander('rows', 1, 2, 2, x, 1, x, 2);
// @ts-expect-error not float32
svander('row-major', 1, 2, 2, new Float64Array(2), 1, x, 2);
