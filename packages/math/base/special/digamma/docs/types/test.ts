import digamma from '@numlet/math-base-special-digamma';
import { expectTypeOf } from 'expect-type';

expectTypeOf(digamma(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
digamma('1');
