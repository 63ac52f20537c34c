import gcd from '@numlet/math-base-special-gcd';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gcd(1, 1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
gcd('1', 1);
