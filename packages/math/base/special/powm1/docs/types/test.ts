import powm1 from '@numlet/math-base-special-powm1';
import { expectTypeOf } from 'expect-type';

expectTypeOf(powm1(1, 1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
powm1('1', 1);
