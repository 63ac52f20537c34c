import type { NDArray } from '@numlet/base-ndarray';
import erf from '@numlet/math-special-erf';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(erf(1)).toEqualTypeOf<number>();
expectTypeOf(erf(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(erf(x)).toEqualTypeOf<NDArray<'float64'>>();

// @ts-expect-error not a number or an array
erf('1');
