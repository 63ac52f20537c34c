import factorial from '@numlet/math-base-special-factorial';
import { expectTypeOf } from 'expect-type';

expectTypeOf(factorial(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
factorial('1');
