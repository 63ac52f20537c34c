import type { NDArray } from '@numlet/base-ndarray';
import tan from '@numlet/math-special-tan';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(tan(1)).toEqualTypeOf<number>();
expectTypeOf(tan(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(tan([1])).toEqualTypeOf<number[]>();
expectTypeOf(tan(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(tan(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(tan.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
tan('1');
// @ts-expect-error not real
tan({ re: 1, im: 1 });
