import cumin from '@numlet/stats-base-cumin';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cumin(1, [1], 1, [0], 1)).toEqualTypeOf<number[]>();

// @ts-expect-error not numbers
cumin(1, ['a'], 1, [0], 1);
