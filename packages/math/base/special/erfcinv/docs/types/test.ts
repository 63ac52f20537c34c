import erfcinv from '@numlet/math-base-special-erfcinv';
import { expectTypeOf } from 'expect-type';

expectTypeOf(erfcinv(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
erfcinv('1');
