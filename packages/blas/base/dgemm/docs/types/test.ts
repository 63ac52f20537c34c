import dgemm from '@numlet/blas-base-dgemm';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(4);

expectTypeOf(dgemm('row-major', 'transpose', 'transpose', 2, 2, 2, 1, x, 2, x, 2, 0, x, 2)).toEqualTypeOf<typeof x>();

// @ts-expect-error not a transpose
dgemm('row-major', 'T', 'transpose', 2, 2, 2, 1, x, 2, x, 2, 0, x, 2);
