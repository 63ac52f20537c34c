import log1pmx from '@numlet/math-base-special-log1pmx';
import { expectTypeOf } from 'expect-type';

expectTypeOf(log1pmx(1)).toEqualTypeOf<number>();

// @ts-expect-error not a number
log1pmx('1');
