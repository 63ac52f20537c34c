import maxabs from '@numlet/math-base-special-maxabs';
import { expectTypeOf } from 'expect-type';

expectTypeOf(maxabs(1, 1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
maxabs('1', 1);
