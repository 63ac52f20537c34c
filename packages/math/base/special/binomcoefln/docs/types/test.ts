import binomcoefln from '@numlet/math-base-special-binomcoefln';
import { expectTypeOf } from 'expect-type';

expectTypeOf(binomcoefln(1, 1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
binomcoefln('1', 1);
