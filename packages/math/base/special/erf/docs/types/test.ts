import erf from '@numlet/math-base-special-erf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(erf(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
erf('1');
