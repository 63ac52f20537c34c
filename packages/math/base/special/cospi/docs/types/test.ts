import cospi from '@numlet/math-base-special-cospi';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cospi(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
cospi('1');
