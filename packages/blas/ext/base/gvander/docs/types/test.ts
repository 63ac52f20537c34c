import gvander from '@numlet/blas-ext-base-gvander';
import { expectTypeOf } from 'expect-type';

const out = new Int32Array(4);

expectTypeOf(gvander('row-major', 1, 2, 2, [1, 2], 1, out, 2)).toEqualTypeOf(out);
expectTypeOf(gvander.ndarray(1, 1, 2, out, 1, 0, [0, 0], 2, 1, 0)).toEqualTypeOf<number[]>();

// @ts-expect-error not numbers
gvander('row-major', 1, 2, 2, ['a'], 1, out, 2);
