import betainc from '@numlet/math-base-special-betainc';
import { expectTypeOf } from 'expect-type';

expectTypeOf(betainc(1, 1, 1, true, true)).toEqualTypeOf<number>();

// @ts-expect-error not a number
betainc('1', 1, 1);
