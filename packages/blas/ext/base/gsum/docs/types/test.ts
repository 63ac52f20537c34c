import gsum from '@numlet/blas-ext-base-gsum';
import { expectTypeOf } from 'expect-type';

const x = [1, 2] as const;

expectTypeOf(gsum(2, x, 1)).toEqualTypeOf<number>();
expectTypeOf(gsum.ndarray(2, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not numbers
gsum(2, ['a'], 1);
