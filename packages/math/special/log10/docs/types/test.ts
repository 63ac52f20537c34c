import type { NDArray } from '@numlet/base-ndarray';
import log10 from '@numlet/math-special-log10';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(log10(1)).toEqualTypeOf<number>();
expectTypeOf(log10(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(log10([1])).toEqualTypeOf<number[]>();
expectTypeOf(log10(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(log10(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(log10.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
log10('1');
// @ts-expect-error not real
log10({ re: 1, im: 1 });
