import erfinv from '@numlet/math-base-special-erfinv';
import { expectTypeOf } from 'expect-type';

expectTypeOf(erfinv(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
erfinv('1');
