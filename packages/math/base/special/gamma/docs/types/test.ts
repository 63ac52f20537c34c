import gamma from '@numlet/math-base-special-gamma';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gamma(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
gamma('1');
