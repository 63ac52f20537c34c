import deg2rad from '@numlet/math-base-special-deg2rad';
import { expectTypeOf } from 'expect-type';

expectTypeOf(deg2rad(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
deg2rad('1');
