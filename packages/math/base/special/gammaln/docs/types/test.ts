import gammaln from '@numlet/math-base-special-gammaln';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gammaln(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
gammaln('1');
