import beta from '@numlet/math-base-special-beta';
import { expectTypeOf } from 'expect-type';

expectTypeOf(beta(1, 1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
beta('1', 1);
