import gammaincinv from '@numlet/math-base-special-gammaincinv';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gammaincinv(1, 1, true)).toEqualTypeOf<number>();

// @ts-expect-error not a number
gammaincinv('1', 1);
