import gcopy from '@numlet/blas-base-gcopy';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gcopy(1, [1], 1, [0], 1)).toEqualTypeOf<number[]>();

// @ts-expect-error not an array
gcopy(1, 1, 1, [0], 1);
