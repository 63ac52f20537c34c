import minabs from '@numlet/math-base-special-minabs';
import { expectTypeOf } from 'expect-type';

expectTypeOf(minabs(1, 1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
minabs('1', 1);
