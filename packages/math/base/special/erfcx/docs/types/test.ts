import erfcx from '@numlet/math-base-special-erfcx';
import { expectTypeOf } from 'expect-type';

expectTypeOf(erfcx(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
erfcx('1');
