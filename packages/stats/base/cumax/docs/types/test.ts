import cumax from '@numlet/stats-base-cumax';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cumax(1, [1], 1, [0], 1)).toEqualTypeOf<number[]>();

// @ts-expect-error not numbers
cumax(1, ['a'], 1, [0], 1);
