import gscal from '@numlet/blas-base-gscal';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gscal(1, 5, [1], 1)).toEqualTypeOf<number[]>();

// @ts-expect-error not numbers
gscal(1, 5, ['a'], 1);
