import binomcoef from '@numlet/math-base-special-binomcoef';
import { expectTypeOf } from 'expect-type';

expectTypeOf(binomcoef(1, 1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
binomcoef('1', 1);
