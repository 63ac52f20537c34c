import betaln from '@numlet/math-base-special-betaln';
import { expectTypeOf } from 'expect-type';

expectTypeOf(betaln(1, 1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
betaln('1', 1);
