import abs2 from '@numlet/math-base-special-abs2';
import { expectTypeOf } from 'expect-type';

expectTypeOf(abs2(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
abs2('1');
