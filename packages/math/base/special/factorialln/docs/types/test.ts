import factorialln from '@numlet/math-base-special-factorialln';
import { expectTypeOf } from 'expect-type';

expectTypeOf(factorialln(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
factorialln('1');
