import type { NDArray } from '@numlet/base-ndarray';
import cbrt from '@numlet/math-special-cbrt';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(cbrt(1)).toEqualTypeOf<number>();
expectTypeOf(cbrt(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(cbrt([1])).toEqualTypeOf<number[]>();
expectTypeOf(cbrt(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(cbrt(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(cbrt.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
cbrt('1');
// @ts-expect-error not real
cbrt({ re: 1, im: 1 });
