import gjoin from '@numlet/blas-ext-base-gjoin';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gjoin(1, ',', [1], 1)).toEqualTypeOf<string>();

// @ts-expect-error not a string
gjoin(1, 0, [1], 1);
