import erfc from '@numlet/math-base-special-erfc';
import { expectTypeOf } from 'expect-type';

expectTypeOf(erfc(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
erfc('1');
