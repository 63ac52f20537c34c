import sincos from '@numlet/math-base-special-sincos';
import { expectTypeOf } from 'expect-type';

expectTypeOf(sincos(1)).toEqualTypeOf<[sine: number, cosine: number]>();
expectTypeOf(sincos.assign(1, [0, 0], 1, 0)).toEqualTypeOf<number[]>();

// @ts-expect-error not a number
sincos('1');
