import gammainc from '@numlet/math-base-special-gammainc';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gammainc(1, 1, true, true)).toEqualTypeOf<number>();

// @ts-expect-error not a number
gammainc('1', 1);
