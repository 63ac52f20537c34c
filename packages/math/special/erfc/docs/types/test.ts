import type { NDArray } from '@numlet/base-ndarray';
import erfc from '@numlet/math-special-erfc';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(erfc(1)).toEqualTypeOf<number>();
expectTypeOf(erfc(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(erfc(x)).toEqualTypeOf<NDArray<'float64'>>();

// @ts-expect-error not a number or an array
erfc('1');
