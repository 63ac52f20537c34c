import sinpi from '@numlet/math-base-special-sinpi';
import { expectTypeOf } from 'expect-type';

expectTypeOf(sinpi(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
sinpi('1');
