import betaincinv from '@numlet/math-base-special-betaincinv';
import { expectTypeOf } from 'expect-type';

expectTypeOf(betaincinv(1, 1, 1, true)).toEqualTypeOf<number>();

// @ts-expect-error not a number
betaincinv('1', 1, 1);
