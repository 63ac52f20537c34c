import roundn from '@numlet/math-base-special-roundn';
import { expectTypeOf } from 'expect-type';

expectTypeOf(roundn(1, 1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
roundn('1', 1);
