import sgemm from '@numlet/blas-base-sgemm';
import { expectTypeOf } from 'expect-type';

const x = new Float32Array(4);

expectTypeOf(sgemm('row-major', 'transpose', 'transpose', 2, 2, 2, 1, x, 2, x, 2, 0, x, 2)).toEqualTypeOf<typeof x>();

// @ts-expect-error not a transpose
sgemm('row-major', 'T', 'transpose', 2, 2, 2, 1, x, 2, x, 2, 0, x, 2);
